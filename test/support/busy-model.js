import { isMainThread } from "node:worker_threads";
import {
  childKey,
  defineAttribute,
  defineChoice,
  defineEvent,
  defineGroupedChoice,
  defineLink,
  defineResidual,
  defineUpdate,
  inverseNormal,
} from "../../dist/src/index.js";
import { populate } from "./toy.js";

const wealth = defineAttribute({ name: "wealth", type: "float64", default: 1.5, description: "Wealth" });
const job = defineAttribute({ name: "job", type: "uint8", description: "Job" });
const hobby = defineAttribute({ name: "hobby", type: "int16", default: -1, description: "Hobby" });
const parent = defineLink({ name: "parent", keepsDead: true, description: "Parent" });

const byWealth = (scale) => (context, rows, out) => {
  rows.forEach((row, index) => {
    out[index] = scale / (1 + Math.abs(context.columns.wealth[row]));
  });
};

/** Uses every kind of step, alignment and move. `input.fault` makes the women born in 1975 fail in 2002. */
export function buildModel({ fault }) {
  if (fault === "stillborn" && !isMainThread) process.exit(1);
  const year = [
    defineResidual({
      name: "wealth.shock",
      cohorts: { status: ["resident", "abroad"] },
      writes: [wealth],
      paired: true,
      apply({ columns }, rows, first, second) {
        rows.forEach((row, index) => {
          columns.wealth[row] += inverseNormal(first[index]) * second[index];
        });
      },
    }),
    defineChoice({
      name: "work.job",
      cohorts: { status: "resident" },
      reads: [wealth],
      writes: [job],
      outcomes: ["none", "private", "public"],
      probabilities({ columns }, rows, out) {
        rows.forEach((row, index) => {
          const idle = 0.5 / (1 + Math.abs(columns.wealth[row]));
          out.set([idle, (1 - idle) * 0.7, (1 - idle) * 0.3], index * 3);
        });
      },
      alignment: {
        name: "job",
        groupOf: ({ sex }) => sex,
        targets: () => new Map(["male", "female"].map((sex) => [sex, [Number.NaN, 150, 100]])),
      },
      apply({ columns }, rows, outcomes) {
        rows.forEach((row, index) => {
          columns.job[row] = outcomes[index];
        });
      },
    }),
    defineGroupedChoice({
      name: "leisure.hobby",
      cohorts: { status: "resident" },
      reads: [job],
      writes: [hobby],
      outcomes: ["skiing", "reading"],
      table: () => Float64Array.of(0.2, 0.8, 0.5, 0.5, 0.9, 0.1),
      groups: ({ columns }, rows, out) => out.set(rows.map((row) => columns.job[row])),
      apply({ columns }, rows, outcomes) {
        rows.forEach((row, index) => {
          columns.hobby[row] = outcomes[index];
        });
      },
    }),
    defineEvent({
      name: "family.birth",
      cohorts: { status: "resident", sex: "female" },
      reads: [wealth],
      writes: [parent],
      probabilities: byWealth(0.8),
      afterwards(context, rows) {
        const ids = rows.map((row) => context.columns.id[row]);
        const keys = rows.map((row) => childKey(context.columns.key[row], context.year));
        const sex = context.year % 2 ? "male" : "female";
        context.add({ status: "resident", sex, birthYear: context.year }, keys, ({ parent }, first) =>
          parent.set(ids, first),
        );
      },
    }),
    defineEvent({
      name: "life.death",
      cohorts: { status: ["resident", "abroad"] },
      reads: [wealth],
      probabilities: byWealth(0.3),
      alignment: { name: "death", groupOf: () => "all", targets: () => new Map([["all", 120]]) },
      moveTo: "dead",
    }),
    defineEvent({
      name: "moves.out",
      cohorts: { status: "resident" },
      reads: [wealth],
      probabilities: byWealth(0.4),
      alignment: { name: "out", target: (_, persons) => persons * 0.2 },
      moveTo: "abroad",
    }),
    defineEvent({
      name: "moves.home",
      cohorts: { status: "abroad" },
      reads: [wealth],
      probabilities: byWealth(0.9),
      moveTo: "resident",
    }),
    defineUpdate({
      name: "faulty.step",
      cohorts: { status: "resident", sex: "female" },
      apply({ year, cohort }) {
        if (year !== 2002 || cohort.birthYear < 1975) return;
        if (fault === "throws") throw new TypeError("a planted fault");
        if (fault === "dies" && cohort.birthYear === 1975) process.exit(1);
      },
    }),
  ];
  return {
    attributes: [wealth, job, hobby, parent],
    start: [populate({ ages: 12, size: 50 })],
    year,
    yearEnd: [],
    expectedPersons: 10_000,
  };
}

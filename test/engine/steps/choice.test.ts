import { describe, expect, it } from "vitest";
import { defineAttribute, defineChoice, defineGroupedChoice, defineResidual } from "../../../dist/src/index.js";
import { populate, runToy } from "../../support/toy.js";

const state = defineAttribute({ name: "state", type: "int16", default: -1, description: "The outcome" });
const x = defineAttribute({ name: "x", type: "float64", description: "A uniform number" });
const y = defineAttribute({ name: "y", type: "float64", description: "Another" });

const common = {
  name: "toy.state",
  cohorts: { status: "resident" },
  writes: [state],
  outcomes: ["a", "b", "c"],
  apply({ columns }, rows, outcomes) {
    rows.forEach((row, index) => {
      columns.state[row] = outcomes[index];
    });
  },
};

/** Odd ids have the first row of probabilities, and even ids the second. */
const TABLE = [0.7, 0.2, 0.1, 0.1, 0, 0.9];
const groupOf = (id) => 1 - (id % 2);
const choice = (more = {}, table = TABLE) =>
  defineChoice({
    ...common,
    probabilities({ columns }, rows, out) {
      rows.forEach((row, index) => {
        out.set(table.slice(groupOf(columns.id[row]) * 3).slice(0, 3), index * 3);
      });
    },
    ...more,
  });
const grouped = (more = {}) =>
  defineGroupedChoice({
    ...common,
    table: () => Float64Array.from(TABLE),
    groups: ({ columns }, rows, out) => out.set(rows.map((row) => groupOf(columns.id[row]))),
    ...more,
  });

const run = (step, shape, draws = {}) =>
  runToy({ attributes: [state, x, y], start: [populate(shape)], year: [step] }, { draws });
const counts = (persons) => [0, 1, 2].map((outcome) => persons.filter((person) => person.state === outcome).length);

describe.each([
  ["a choice", choice, "multinomial"],
  ["a grouped choice", grouped, "homogeneous"],
])("%s", (_, define, family) => {
  it.each([0, 1, 2])("gives each person an outcome by the person's own probabilities (method %i)", async (method) => {
    const { persons } = await run(define(), { ages: 10, size: 400 }, { methods: { [family]: method } });
    for (const group of [0, 1]) {
      counts(persons.filter(({ id }) => groupOf(id) === group)).forEach((count, outcome) => {
        const p = TABLE[group * 3 + outcome];
        expect(Math.abs(count - 4000 * p)).toBeLessThanOrEqual(4 * Math.sqrt(4000 * p * (1 - p)));
      });
    }
  });

  it("totals its expectation over cohorts of two persons", async () => {
    for (let seed = 1; seed <= 10; seed++) {
      expect(counts((await run(define(), { ages: 50, size: 2 }, { seed })).persons)).toEqual([80, 20, 100]);
    }
  });
});

describe("a choice", () => {
  it.each(["logistic", "iterative"])(
    "meets targets that span cohorts, and leaves a free outcome the rest (%s)",
    async (method) => {
      const alignment = {
        name: "toy",
        method,
        groupOf: () => "all",
        targets: () => new Map([["all", [50, 40, Number.NaN]]]),
      };
      const { persons, alignments } = await run(choice({ alignment }), { ages: 50, size: 2 });
      expect(counts(persons)).toEqual([50, 40, 110]);
      expect(alignments.get("toy")).toMatchObject([
        { outcome: "a", target: 50, drawn: 50, shortfall: 0 },
        { outcome: "b", target: 40, drawn: 40, shortfall: 0 },
      ]);
    },
  );

  it("reports the shortfall of an outcome that too few can get", async () => {
    const alignment = { name: "toy", target: () => [Number.NaN, 8, Number.NaN] };
    const { alignments } = await run(choice({ alignment }), { size: 10 });
    expect(alignments.get("toy")[0]).toMatchObject({ outcome: "b", drawn: 5, shortfall: 3 });
  });

  it("stops where a person's probabilities do not sum to 1", async () => {
    await expect(run(choice({}, [0.5, 0.25, 0.25, 0.5, 0.25, 0]), { size: 2 })).rejects.toThrow(
      "the probabilities sum to 0.75, not 1, for person 2",
    );
  });

  it("stops where a person's group has no probabilities", async () => {
    const step = grouped({ groups: (_, __, out) => out.fill(2) });
    await expect(run(step, { size: 2 })).rejects.toThrow("no probabilities for group 2 of person 1");
  });
});

describe("a residual", () => {
  const residual = (paired) =>
    defineResidual({
      name: "toy.residual",
      cohorts: { status: "resident", sex: "male" },
      writes: [x, y],
      paired,
      apply({ columns, cohort }, _, first, second) {
        columns.x.set(first, cohort.start);
        columns.y.set(second, cohort.start);
      },
    });
  /** How many of the men fall in each of `cells` equal cells. */
  const cellCounts = (persons, cells, cellOf) =>
    Array.from(
      { length: cells },
      (_, cell) => persons.filter((person) => person.sex === "male" && cellOf(person) === cell).length,
    );

  it.each([
    ["the deciles", false, 10, ({ x }) => Math.floor(x * 10)],
    ["a grid of 4 by 4", true, 16, ({ x, y }) => Math.floor(x * 4) * 4 + Math.floor(y * 4)],
  ])("fills %s evenly only when it is stratified", async (_, paired, cells, cellOf) => {
    const counts = async (continuous) =>
      cellCounts(
        (await run(residual(paired), { size: cells * 100 }, { methods: { continuous } })).persons,
        cells,
        cellOf,
      );
    const even = Array(cells).fill(100);
    expect(await counts(1)).toEqual(even);
    const independent = await counts(0);
    expect(independent).not.toEqual(even);
    expect(Math.min(...independent)).toBeGreaterThan(60);
  });
});

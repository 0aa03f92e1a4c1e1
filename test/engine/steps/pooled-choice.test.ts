import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { align } from "../../../dist/src/engine/alignment/align.js";
import { logisticChoice } from "../../../dist/src/engine/alignment/choice/logistic.js";
import { alignWeighted } from "../../../dist/src/engine/alignment/choice/weighted.js";
import { defineAttribute, definePooledChoice } from "../../../dist/src/index.js";
import { populate, runToy } from "../../support/toy.js";

const kind = defineAttribute({ name: "kind", type: "uint8", description: "" });
const got = defineAttribute({ name: "got", type: "uint8", description: "" });
const TABLE = [
  [0.5, 0.5, 0],
  [0.2, 0.2, 0.6],
];

function run(changes = {}) {
  const asked = [];
  const choice = definePooledChoice({
    name: "choice",
    cohorts: { status: "resident" },
    reads: [kind],
    writes: [got],
    outcomes: ["a", "b", "c"],
    classes: { count: 1000, of: ({ columns }, rows, out) => out.set(rows.map((row) => 999 * columns.kind[row])) },
    probabilities({ columns }, rows, out) {
      asked.push(rows.length);
      out.set([...rows].flatMap((row) => TABLE[columns.kind[row]]));
    },
    apply({ columns }, rows, outcomes) {
      for (const [index, row] of rows.entries()) columns.got[row] = outcomes[index];
    },
    ...changes,
  });
  const describe = (columns, row, place) => {
    columns.kind[row] = place % 2;
  };
  const start = [populate({ ages: 2, size: 100, writes: [kind], describe })];
  return runToy({ attributes: [kind, got], start, year: [choice] }).then((result) => ({ ...result, asked }));
}

const counts = (persons) => [0, 1, 2].map((outcome) => persons.filter((person) => person.got === outcome).length);

describe("a pooled choice", () => {
  it("gives each class its probabilities, and asks for them once a class and cohort", async () => {
    const { persons, asked } = await run();
    expect([0, 1].map((code) => counts(persons.filter((person) => person.kind === code)))).toEqual([
      [100, 100, 0],
      [40, 40, 120],
    ]);
    expect(asked).toEqual([2, 2, 2, 2]);
  });

  it("aligns the groups that have targets, leaves the others, and logs a shortfall", async () => {
    const targets = () => new Map([["male", [Number.NaN, Number.NaN, 150]]]);
    const { persons, alignments } = await run({ alignment: { name: "x", groupOf: ({ sex }) => sex, targets } });
    expect(counts(persons.filter(({ sex }) => sex === "male"))).toEqual([50, 50, 100]);
    expect(counts(persons.filter(({ sex }) => sex === "female"))).toEqual([70, 70, 60]);
    expect(alignments.get("x")).toMatchObject([{ persons: 200, drawn: 100, shortfall: 50 }]);
  });

  it("names a person who is given no class", async () => {
    await expect(run({ classes: { count: 2, of() {} } })).rejects.toThrow("there is no class -1 for person 201");
  });
});

describe("aligning weighted rows", () => {
  it("gives what aligning each person's own row does", () => {
    const row = fc.tuple(fc.integer({ min: 1, max: 99 }), fc.nat(99), fc.nat(99));
    const pools = fc.array(fc.record({ row, persons: fc.integer({ min: 1, max: 30 }) }), {
      minLength: 1,
      maxLength: 8,
    });
    const limits = { tolerance: 1e-9, maxIterations: 100 };
    const property = fc.property(pools, fc.integer({ min: 1, max: 45 }), (drawn, percent) => {
      const rows = drawn.map(({ row }) => row.map((odds) => odds / (row[0] + row[1] + row[2])));
      const sizes = Int32Array.from(drawn, ({ persons }) => persons);
      const each = (values) => values.flatMap((one, index) => Array(sizes[index]).fill(one).flat());
      const wanted = (sizes.reduce((sum, size) => sum + size) * percent) / 100;
      const targets = Float64Array.of(Number.NaN, wanted, wanted / 2);
      const [pooled, plain] = [Float64Array.from(rows.flat()), Float64Array.from(each(rows))];
      alignWeighted(pooled, sizes, targets, limits);
      align(logisticChoice, plain, 3, targets, limits);
      const spread = each(rows.map((_, index) => [...pooled.subarray(3 * index, 3 * index + 3)]));
      expect(Math.max(...spread.map((value, index) => Math.abs(value - plain[index])))).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 1 });
  });
});

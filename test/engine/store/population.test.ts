import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineAttribute, defineStep, defineUpdate } from "../../../dist/src/index.js";
import { BASE_YEAR, populate, runToy } from "../../support/toy.js";

const tag = defineAttribute({ name: "tag", type: "float64", default: 0.5, description: "Set on some persons" });
const LIVING = ["resident", "abroad"];

/** Each year some persons are added, and then each is sent where `fates` says for that id. */
const history = fc.array(
  fc.record({
    added: fc.array(
      fc.record({
        status: fc.constantFrom(...LIVING),
        sex: fc.constantFrom("male", "female"),
        birthYear: fc.integer({ min: 1990, max: 1991 }),
        count: fc.nat(60),
        tagged: fc.boolean(),
      }),
      { maxLength: 4 },
    ),
    fates: fc.array(fc.constantFrom("stay", "stay", "resident", "abroad", "gone"), { minLength: 1, maxLength: 7 }),
  }),
  { minLength: 1, maxLength: 10 },
);

function simulateHistory(years, execution, observers = []) {
  const add = defineStep({
    name: "add",
    writes: [tag],
    run(driver) {
      for (const { count, tagged, ...cohort } of years[driver.year - BASE_YEAR - 1].added) {
        driver.add(cohort, new Int32Array(count), ({ id, tag }, first) => {
          if (tagged) for (let row = first; row < first + count; row++) tag[row] = id[row] / 3;
        });
      }
    },
  });
  const move = defineUpdate({
    name: "move",
    cohorts: { status: LIVING },
    apply({ year, rows, columns, people, move }) {
      const { fates } = years[year - BASE_YEAR - 1];
      for (const row of rows) expect(people.rowOf(columns.id[row])).toBe(row);
      for (const to of [...LIVING, "gone"])
        move(
          rows.filter((row) => fates[columns.id[row] % fates.length] === to),
          to,
        );
    },
  });
  return runToy({ attributes: [tag], year: [add, move] }, { years: years.length, execution, observers });
}

/** The same history with an object for each person. */
function obviously(years) {
  let persons = [];
  let id = 0;
  for (const { added, fates } of years) {
    for (const { count, tagged, ...cohort } of added) {
      for (let n = 0; n < count; n++) persons.push({ ...cohort, id: ++id, key: 0, tag: tagged ? id / 3 : 0.5 });
    }
    persons = persons.flatMap((person) => {
      const fate = fates[person.id % fates.length];
      return fate === "gone" ? [] : [fate === "stay" ? person : { ...person, status: fate }];
    });
  }
  return persons;
}

describe("the store", () => {
  it("holds what a list of objects holds after any additions and moves, in one order with or without recycling", async () => {
    const property = fc.asyncProperty(history, async (years) => {
      const recycled = await simulateHistory(years, { recycle: true, junk: true });
      const fresh = await simulateHistory(years, { recycle: false });
      expect(recycled.persons.toSorted((a, b) => a.id - b.id)).toEqual(obviously(years));
      expect(fresh.years).toEqual(recycled.years);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it("is packed with the oldest first and few rows between the blocks", async () => {
    const born = (birthYear) => ({ status: "resident", sex: "male", birthYear, count: 400, tagged: true });
    const years = [
      { added: [1992, 1990, 1991].map(born), fates: ["stay", "gone"] },
      ...Array(2).fill({ added: [], fates: ["stay"] }),
    ];
    const layouts = [];
    await simulateHistory(years, { recycle: true, junk: true }, [
      { afterStep: ({ cohorts }) => layouts.push(cohorts()) },
    ]);
    const cohorts = layouts.at(-1);
    expect(cohorts.map(({ birthYear, size }) => [birthYear, size])).toEqual(
      [1990, 1991, 1992].map((year) => [year, 200]),
    );
    expect(cohorts.map(({ start }) => start)).toEqual(cohorts.map(({ start }) => start).sort((a, b) => a - b));
    expect(cohorts[2].end).toBeLessThan(1.1 * 600);
  });

  it("uses freed rows again only with recycling", async () => {
    const cohort = { status: "resident", sex: "male", birthYear: 1990, count: 50, tagged: false };
    const years = Array.from({ length: 40 }, () => ({ added: [cohort], fates: ["gone"] }));
    expect((await simulateHistory(years, { recycle: true })).rowsUsed).toBeLessThan(100);
    expect((await simulateHistory(years, { recycle: false })).rowsUsed).toBeGreaterThanOrEqual(40 * 50);
  });

  it.each([
    ["is moved twice", ({ rows, move }) => ["abroad", "dead"].map((to) => move(rows.subarray(0, 1), to))],
    ["only the persons of the cohort", ({ cohort, move }) => move(Int32Array.of(cohort.end), "dead")],
  ])("refuses a move that would corrupt it: %s", async (message, apply) => {
    const step = defineUpdate({ name: "move", cohorts: { status: "resident" }, apply });
    await expect(runToy({ start: [populate({ size: 3 })], year: [step] })).rejects.toThrow(message);
  });
});

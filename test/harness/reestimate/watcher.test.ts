import { describe, expect, it } from "vitest";
import { rateTable } from "../../../dist/harness/reestimate/kinds/rate-table.js";
import { batchOf, defineEvent, defineStep, entrantKeys, subkey } from "../../../dist/src/index.js";
import { populate } from "../../support/toy.js";
import { state, watchToy } from "./support.js";

const CHANCE = 0.1;

/** A step that sets `state`. `seedOf` gives the two numbers that each person's random number comes from. */
const drawing = (name, status, seedOf) =>
  defineStep({
    name,
    writes: [state],
    draws: [{ name }],
    run(driver) {
      const { columns, year } = driver;
      const { key } = driver.draw(name);
      for (const cohort of driver.cohorts({ status })) {
        const own = batchOf({ cohort, columns }, key).key;
        for (let row = cohort.start; row < cohort.end; row++) {
          const [draw, person] = seedOf({
            own,
            year,
            sex: cohort.code & 4,
            key: columns.key[row],
            place: row - cohort.start,
          });
          columns.state[row] = Number((subkey(draw, person).low >>> 0) / 2 ** 32 < CHANCE);
        }
      }
    },
  });

const watching = (step, status, more) =>
  rateTable({
    step,
    columns: ["state"],
    atRisk: { status },
    outcome: (_, after) => after.state,
    rates: () => ({ source: "the toy", probability: () => CHANCE }),
    ...more,
  });

describe("independence", () => {
  const sound = ({ own, key }) => [own, key];
  const byYear = (field) => (person) => [{ high: person.year, low: person.sex }, person[field]];

  /** The emigrants have the residents' keys, in the opposite order. */
  const emigrants = defineStep({
    name: "start.abroad",
    run(driver) {
      for (const [index, sex] of ["male", "female"].entries()) {
        driver.add({ status: "abroad", sex, birthYear: driver.year - 20 }, entrantKeys([index, 20], 1000).reverse());
      }
    },
  });

  async function run({ first = sound, second = sound, abroad = sound }) {
    const steps = [
      ["toy.first", "resident", first],
      ["toy.second", "resident", second],
      ["toy.abroad", "abroad", abroad],
    ];
    const toy = { start: [populate({ size: 1000 }), emigrants], year: steps.map((step) => drawing(...step)) };
    return (await watchToy(toy, { run: { models: steps.map(([name, status]) => watching(name, status)) } })).run;
  }

  it("passes every pair of sound draws", async () => {
    const { failed, passed } = await run({});
    expect(failed()).toEqual([]);
    expect(passed("independence")).toHaveLength(8);
  });

  it.each([
    ["two steps", { first: byYear("key"), second: byYear("key") }, "toy.second for those who got toy.first"],
    [
      "a person's years",
      { first: ({ key }) => [{ high: 1, low: 1 }, key] },
      "toy.first for those who got it the year before",
    ],
    ["the same keys", { first: byYear("key"), abroad: byYear("key") }, "toy.abroad for the keys that got toy.first"],
    [
      "the same positions",
      { first: byYear("place"), abroad: byYear("place") },
      "toy.abroad in the positions that got toy.first",
    ],
  ])("catches a random number shared by %s, which the rates do not show", async (_, faults, term) => {
    expect((await run(faults)).failed()).toEqual([term]);
  });
});

describe("claims", () => {
  const event = {
    name: "toy.event",
    cohorts: { status: "resident" },
    probability: () => 0,
    draws: [{ name: "toy.extra" }],
  };
  const toy = { start: [populate({ size: 10 })], year: [defineEvent(event)] };

  it("fails on each draw that no re-estimation of its own step claims", async () => {
    const { none, one, both, elsewhere } = await watchToy(toy, {
      none: { models: [] },
      one: { models: [watching("toy.event", "resident")] },
      both: { models: [watching("toy.event", "resident", { draws: ["toy.event", "toy.extra"] })] },
      elsewhere: { models: [watching("toy.renamed", "resident", { draws: ["toy.event", "toy.extra"] })] },
    });
    expect(none.failed("unclaimed")).toEqual(["toy.event", "toy.extra"]);
    expect(one.of("toy.extra")).toMatchObject({ verdict: "fail", note: expect.stringContaining("the step toy.event") });
    expect(both.failed("unclaimed")).toEqual([]);
    expect(elsewhere.failed("unclaimed")).toHaveLength(2);
  });

  it("names a column that a re-estimation reads and the model lacks", async () => {
    const models = [watching("toy.event", "resident", { columns: ["sector"] })];
    await expect(watchToy(toy, { run: { models } })).rejects.toThrow(/toy\.event reads the column "sector"/);
  });

  it("fails on a covariate out of range, and names the person", async () => {
    const models = [
      watching("toy.event", "resident", { covariates: { years: { most: 5, of: ({ age }) => 24 - age } } }),
    ];
    const { run } = await watchToy(toy, { run: { models } });
    expect(run.all[0]).toMatchObject({
      verdict: "fail",
      note: expect.stringMatching(/^20 .* years is -1 for person .* 2005$/),
    });
  });
});

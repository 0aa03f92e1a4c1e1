import { describe, expect, it } from "vitest";
import { runSource } from "../../support/toy.js";

const module = new URL("../../support/busy-model.js", import.meta.url).href;

async function results(execution, draws = {}) {
  const { years, alignments } = await runSource({ module, input: {} }, { years: 8, execution, draws });
  return JSON.stringify([years, [...alignments]]);
}

describe.each([0, 1, 2])("with draw method %i", (method) => {
  const draws = { methods: { binomial: method, multinomial: method, homogeneous: method, continuous: method % 2 } };

  it("gives every person the same life on any number of threads, in any order, and wherever the rows lie", async () => {
    const expected = await results({}, draws);
    for (const execution of [{ threads: 3 }, { threads: 2, recycle: false }, { shuffleSeed: 5, junk: true }]) {
      expect((await results(execution, draws)) === expected, JSON.stringify(execution)).toBe(true);
    }
    expect((await results({}, { ...draws, seed: 2 })) === expected).toBe(false);
  });
});

describe("a failure on a thread", () => {
  it.each([0, 3])("names the step, the year and the first cohort that fails, with %i threads", async (threads) => {
    await expect(
      runSource({ module, input: { fault: "throws" } }, { years: 3, execution: { threads } }),
    ).rejects.toThrow(/^step faulty\.step, year 2002, cohort resident female born 1975: TypeError: a planted fault/);
  });

  it("ends the run when a thread dies as it starts", async () => {
    const run = runSource({ module, input: { fault: "stillborn" } }, { years: 3, execution: { threads: 1 } });
    await expect(run).rejects.toThrow(/^step .*, year \d+: a worker thread died/);
  });

  it("names the cohort when the thread itself dies", async () => {
    const run = runSource({ module, input: { fault: "dies" } }, { years: 3, execution: { threads: 1 } });
    await expect(run).rejects.toThrow(
      /^step faulty\.step, year 2002, cohort resident female born 1975: a worker thread died .*exited/,
    );
  });
});

import seedrandom from "seedrandom";
import { describe, expect, it } from "vitest";
import { criticalValue, pairedTest } from "../../../harness/compare/noise/paired-test.js";
import { verdicts } from "../../../harness/compare/noise/verdicts.js";

describe("the paired test", () => {
  it("matches Student's sleep data (1908): t = 4.0621 on 9 degrees of freedom, p = 0.002833", () => {
    const { mean, standardError, p } = pairedTest([1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4], 0);
    expect(mean / standardError).toBeCloseTo(4.0621, 4);
    expect(p).toBeCloseTo(0.002833, 6);
    expect(criticalValue(0.05, 10)).toBeCloseTo(2.262, 3);
  });

  it("matches the closed form for two degrees of freedom far out in the tail", () => {
    const t = 1000 * Math.sqrt(3);
    const p = 1 - t / Math.sqrt(2 + t * t);
    expect(pairedTest([999, 1000, 1001], 0).p / p).toBeCloseTo(1, 5);
    expect(criticalValue(p, 3) / t).toBeCloseTo(1, 4);
  });

  it("is not sure of one person's difference on every seed, as it is of a figure with no noise", () => {
    expect(pairedTest([1000, 1000, 1000], 1000).p).toBeGreaterThan(0.1);
    expect([pairedTest([1, 1, 1], 0).p, pairedTest([0, 0, 0], 0).p]).toEqual([0, 1]);
  });
});

/** Results a seed, with a table of counts at a weight of 1000. `cell` gives the count for a year and an age. */
function runs(seeds, cell) {
  return Array.from({ length: seeds }, (_, seed) => {
    const rows = Array.from({ length: 40 }, (_, index) => [2000 + (index >> 3), index & 7]);
    const lines = rows.map(([year, age]) => `${year},${age},${1000 * cell(year, age, seed)}`);
    return { tables: { deaths: ["year,age,persons", ...lines].join("\n") } };
  });
}

const binomial = (random, trials, p) => Array.from({ length: trials }, random).filter((value) => value < p).length;

describe("noise or systematic", () => {
  it.each([
    ["rare events", 3, (random) => binomial(random, 10, 0.03)],
    ["counts that only round up or down", 5, (random) => 50 + binomial(random, 1, 0.5)],
    ["common events", 5, (random) => binomial(random, 100, 0.5)],
  ])("raises false alarms on %s no more often than a rate of one in twenty explains", (_, seeds, draw) => {
    const random = seedrandom("noise");
    const trial = () => verdicts([0, 1].map(() => runs(seeds, () => draw(() => random()))))[0].verdict;
    const alarms = Array.from({ length: 200 }, trial).filter((verdict) => verdict === "systematic");
    // The 99th percentile of the binomial distribution with 200 trials and p = 0.05.
    expect(alarms.length).toBeLessThanOrEqual(18);
  });

  const shifted = (shift) => {
    const random = seedrandom("shift");
    const draw = () => binomial(() => random(), 100, 0.5);
    return verdicts([runs(10, draw), runs(10, (year, age) => draw() + shift(year, age))])[0];
  };

  it("finds a shift of every cell that is well within any one cell's noise", () => {
    expect(shifted(() => 2)).toMatchObject({ verdict: "systematic", evidence: { rows: {} } });
  });

  it("finds and names a shift in one cell, even if another cancels it in the sum", () => {
    const { verdict, evidence } = shifted((year, age) => (year === 2003 ? ({ 2: 60, 5: -60 }[age] ?? 0) : 0));
    expect(verdict).toBe("systematic");
    expect(evidence.rows).toEqual({ year: "2003", age: expect.stringMatching(/^[25]$/) });
  });

  it("says of noise how large a shift would have counted", () => {
    const { verdict, evidence } = shifted(() => 0);
    expect(verdict).toBe("noise");
    const justBeyond = (1.01 * evidence.leastSeen - evidence.mean) / 40_000;
    expect(shifted(() => justBeyond).verdict).toBe("systematic");
  });

  it("pairs by seed, so that noise which both sides share hides nothing", () => {
    const wild = (_, __, seed) => [0, 1, 500, 9000, 40][seed];
    expect(verdicts([runs(5, wild), runs(5, (...cell) => wild(...cell) + 1)])[0].verdict).toBe("systematic");
  });

  it("counts a row that is left out as 0, and tests no column that holds NaN", () => {
    const side = (rows) => Array.from({ length: 3 }, () => ({ tables: { table: `year,births,deaths\n${rows}` } }));
    const found = verdicts([side("2000,1,1"), side("2000,1,NaN\n2001,5,1")]);
    expect(found).toMatchObject([{ verdict: "systematic", evidence: { mean: 5 } }, { verdict: "untested" }]);
  });
});

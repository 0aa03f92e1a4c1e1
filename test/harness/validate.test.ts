import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { populationByAge } from "../../dist/harness/validate/population.js";
import { formatValidation } from "../../dist/harness/validate/report.js";
import { validate } from "../../dist/harness/validate/validate.js";
import { fertility, lifeExpectancyOf, totalFertilityOf } from "../../dist/harness/validate/vital-rates.js";
import { harness } from "../support/harness.js";
import { scratch } from "../support/scratch.js";

const AGES = [5, 15, 25, 35, 45, 55, 65, 75, 85, 95];
const parameters = { base_year: 1960, sim_end: 2024, sample_size: 1, random_seed: 1 };

const data = (year = 2024) =>
  scratch({
    "ssb_population_by_age.csv": `year,age,population\n${AGES.map((age) => `${year},${age},1000`).join("\n")}`,
  });

const results = (oldest, status = "complete") =>
  scratch({
    "run.json": JSON.stringify({ status, parameters }),
    "tables/population.csv": `year,sex,age,persons\n${AGES.map((age) => `2023,male,${age},${age < 90 ? 1000 : oldest}`).join("\n")}`,
  });

describe("a validation", () => {
  it("passes when every figure is within its tolerance", () => {
    expect(validate(results(1029), data(), [populationByAge]).passed).toBe(true);
  });

  it("prints a miss as a miss, beside the published figure", () => {
    const validation = validate(results(969), data(), [populationByAge]);
    expect(validation.passed).toBe(false);
    const report = formatValidation(validation);
    expect(report).toMatch(/Aged 90\+, 1 January 2024 +969 +1,000 +-31 +30 +persons +used +\[1\] +MISS\n/);
    expect(report).toContain("In all: 10 met, 1 missed");
  });

  it("takes a figure that could not be measured for a miss", () => {
    const nobody = () => [{ topic: "T", measure: "M", ours: Number.NaN, published: 1, tolerance: 1, unit: "" }];
    expect(formatValidation(validate(results(1000), data(), [nobody]))).toMatch(/M +none .*MISS/);
  });

  it("goes on without a table that the run lacks, says so, and does not pass", () => {
    const validation = validate(results(1000), data(), [fertility, populationByAge]);
    expect(validation).toMatchObject({ passed: false, missingTables: ["vital_statistics"] });
    expect(formatValidation(validation)).toMatch(/NOT MEASURED.*vital_statistics.*11 met, 0 missed/s);
  });

  it("refuses an unfinished run, a folder that is no run, and data that lack a figure", () => {
    expect(() => validate(results(1000, "failed"), data())).toThrow("run.json: the run is not complete");
    expect(() => validate(scratch(), data())).toThrow("Name a folder that mosart run has written");
    expect(() => validate(results(1000), data(2020), [populationByAge])).toThrow('no figure for "All ages');
  });
});

describe("rates from events and exposures", () => {
  const atEveryAge = (value) => Array(400).fill(value);

  it("give a constant hazard its life expectancy, with migrants at risk for half the year", () => {
    // 90 at the start and 20 immigrants make 100 at risk, of whom 10 die: 0.9 + 0.81 + ... = 9.
    const pooled = { deaths: atEveryAge(10), persons: atEveryAge(100), netImmigration: atEveryAge(20) };
    expect(lifeExpectancyOf(pooled)).toBeCloseTo(9, 9);
  });

  it("divide births by the mean of the year's two populations", () => {
    const pooled = { births: [0, 10, 30], deaths: [0, 2, 0], persons: [0, 99, 110], netImmigration: [0, 0, 20] };
    expect(totalFertilityOf(pooled)).toBeCloseTo(0.4, 12);
  });
});

describe("harness validate", () => {
  it("says that the data folder is absent, before it simulates", () => {
    const { status, stderr } = harness("validate", "--data", join(scratch(), "nowhere"));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^\S*nowhere: there is no such folder.*--data/);
  });
});

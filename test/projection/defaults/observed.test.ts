import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, it } from "vitest";
import { lifeExpectancy } from "../../../src/estimate/life-table.js";
import { totalFertilityRate } from "../../../src/estimate/total-fertility.js";
import { AGES, SEXES } from "../../../src/projection/dimensions.js";
import { total } from "../../../src/projection/sums.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { percentOff, project, years } from "./support.js";

// The files are read here without the project's readers, which the fit uses.
const read = (name) => parse(readFileSync(sharedFile("data", name)), { columns: true });
const sumOf = (rows, column, year) => rows.reduce((sum, row) => sum + (+row.year === year ? +row[column] : 0), 0);

/** Life expectancy at birth from one year's central rates by age at death. */
function fromRates(rows) {
  let [alive, lived] = [1, 0];
  for (const { age, death_rate: rate } of rows.filter((row) => row.death_rate !== "")) {
    const unlived = +age === 0 ? 0.87 : 0.5;
    const dying = alive * Math.min(1, rate / (1 + unlived * rate));
    lived += alive - unlived * dying;
    alive -= dying;
  }
  return lived;
}

describeWithShared("BEFINN on the bundled defaults, beside the statistics", () => {
  const runs = {};
  let mortality = [];
  let projections = [];
  beforeAll(() => {
    for (const code of ["MMMM", "LLML", "HHMH"]) runs[code] = project(code);
    mortality = read("hmd_mortality.csv");
    projections = read("ssb_projections_national.csv").filter((row) => row.vintage === "2024");
  });

  /** How far off each of the ten age groups is on 1 January, by its label. */
  function ageGroups(code, year) {
    const rows = projections.filter((row) => row.alternative === code && +row.year === year);
    expect(rows).toHaveLength(10);
    return rows.map(({ age_group: label, population }) => {
      const [first, last = first] = label.replace("+", "-120").split("-").map(Number);
      const persons = runs[code][year - 1].population.filter((_, cell) => cell % AGES >= first && cell % AGES <= last);
      return [label, percentOff(total(persons), population)];
    });
  }

  it("has the total within 0.5 % on every 1 January from 1962 to 2026", () => {
    const [hmd, ssb] = [read("hmd_population.csv"), read("ssb_population_by_age.csv")];
    for (const year of years(1962, 2026)) {
      const observed = sumOf(year <= 2024 ? hmd : ssb, "population", year);
      expect(percentOff(total(runs.MMMM[year - 1].population), observed), `${year}`).toBeLessThan(0.5);
    }
  });

  it("has each year's births within 0.2 % and deaths within 1 %", () => {
    const births = read("hmd_births.csv");
    for (const year of years(1961, 2023)) {
      expect(percentOff(total(runs.MMMM[year].births), sumOf(births, "births", year)), `${year}`).toBeLessThan(0.2);
      expect(percentOff(total(runs.MMMM[year].deaths), sumOf(mortality, "deaths", year)), `${year}`).toBeLessThan(1);
    }
  });

  it("has life expectancy within 0.3 years for each sex and year", () => {
    for (const year of years(1961, 2023)) {
      for (const sex of SEXES) {
        const observed = fromRates(mortality.filter((row) => +row.year === year && row.sex === sex));
        const ours = lifeExpectancy(runs.MMMM[year].assumptions.deathProbability, sex);
        expect(Math.abs(ours - observed), `${sex} ${year}`).toBeLessThan(0.3);
      }
    }
  });

  it("has the total fertility rate within 0.03 in each year with observed rates", () => {
    const rates = read("hfd_fertility.csv");
    for (const year of years(1967, 2022)) {
      const observed = sumOf(rates, "fertility_rate", year);
      expect(Math.abs(totalFertilityRate(runs.MMMM[year]) - observed), `${year}`).toBeLessThan(0.03);
    }
  });

  it("has each age group within 1.5 % on 1 January 2024", () => {
    for (const [label, off] of ageGroups("MMMM", 2024)) expect(off, label).toBeLessThan(1.5);
  });

  it.each(["MMMM", "LLML", "HHMH"])("follows the published total of %s within 0.2 % to 2050", (code) => {
    const rows = projections.filter((row) => row.alternative === code);
    for (const year of years(2025, 2050)) {
      expect(percentOff(total(runs[code][year - 1].population), sumOf(rows, "population", year))).toBeLessThan(0.2);
    }
  });

  it.each(["MMMM", "LLML", "HHMH"])("has the age groups of %s in 2050 within 3 %, and 90+ within 10 %", (code) => {
    for (const [label, off] of ageGroups(code, 2050)) expect(off, label).toBeLessThan(label === "90+" ? 10 : 3);
  });
});

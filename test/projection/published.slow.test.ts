import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { befinn } from "../../src/projection/befinn.js";
import { sexAge } from "../../src/projection/dimensions.js";
import { prepareProjection } from "../../src/projection/prepare.js";
import { sumOfGroups, total } from "../../src/projection/sums.js";
import { describeWithShared, sharedFile } from "../support/shared.js";
import { prepare, range, sum } from "./example-tables.js";

const file = (name) => sharedFile("data", `${name}.csv`);
const error = (value, expected) => Math.abs(value / expected - 1);

/** A published file, read without the code under test. Its first column is the year. */
function published(name) {
  const [header, ...lines] = readFileSync(file(name), "utf8").trim().split("\n");
  const ofYear = (year) => lines.filter((line) => line.startsWith(`${year},`));
  const rows = (year) => ofYear(year).map((line) => line.split(","));
  return {
    rows,
    text: (year) => [header, ...ofYear(year)].join("\n"),
    sum: (year, column) => sum(rows(year).map((row) => Number(row[column]))),
  };
}

function project(baseYear, lastYear, alternative, tables) {
  const files = Object.fromEntries(Object.entries(tables).map(([setting, name]) => [setting, file(name)]));
  const inputs = prepareProjection({
    baseYear,
    lastYear,
    alternative,
    defaultsFolder: "absent",
    boyShare: 0.51369,
    ...files,
  });
  expect(inputs.warnings).toEqual([]);
  return {
    inputs,
    years: [...befinn(inputs.start, baseYear, lastYear, inputs.assumptionsOf)].map(({ projected }) => projected),
  };
}

describeWithShared("Norway from the Human Mortality and Fertility Databases", () => {
  it("has the deaths of 2019 within 1 % and the births within 1.5 %", () => {
    const tables = { populationCounts: "hmd_population", deathRates: "hmd_mortality", fertilityRates: "hfd_fertility" };
    const [{ deaths, births }] = project(2018, 2019, "MM00", tables).years;
    expect(error(total(deaths), 40_684)).toBeLessThan(0.01);
    expect(error(total(births), 54_495)).toBeLessThan(0.015);
  });

  it("does as well in every year from 1967 to 2022", () => {
    const [population, mortality, fertility, born] = [
      "hmd_population",
      "hmd_mortality",
      "hfd_fertility",
      "hmd_births",
    ].map(published);
    for (const year of range(1967, 2022)) {
      // Only the year's own lines, since reading the whole files 56 times is slow.
      const tables = {
        populationCounts: population.text(year),
        deathRates: mortality.text(year),
        fertilityRates: fertility.text(year),
      };
      const inputs = prepare(tables, { baseYear: year - 1, lastYear: year, boyShare: 0.51369 });
      const [{ projected }] = befinn(inputs.start, year - 1, year, inputs.assumptionsOf);
      expect(error(total(projected.deaths), mortality.sum(year, 3)), `deaths in ${year}`).toBeLessThan(0.01);
      expect(error(total(projected.births), born.sum(year, 2)), `births in ${year}`).toBeLessThan(0.015);
    }
  });
});

describeWithShared("Norway from the UN's World Population Prospects 2024", () => {
  const rates = { deathRates: "wpp2024_5y_death_rates", fertilityRates: "wpp2024_5y_fertility" };
  const result = published("wpp2024_5y_population");

  it.each([
    ["five-year", "wpp2024_5y_population", "wpp2024_5y_net_migration", 0.001],
    ["single-year", "wpp2024_population_by_age", "wpp2024_net_migration_by_age", 0.005],
  ])(
    "meets the UN's totals in 2050 and 2100 from %s population and migration",
    (_, populationCounts, netMigration, limit) => {
      const { years } = project(2024, 2100, "MMMM", { ...rates, populationCounts, netMigration });
      for (const label of [2050, 2100]) {
        const { population } = years.find(({ year }) => year === label - 1);
        expect(error(total(population), result.sum(label, 3))).toBeLessThan(limit);
      }
    },
  );

  it("splits five-year ages with under half the error of an even split", () => {
    const split = sumOfGroups(
      prepare({ populationCounts: result.text(2025) }, { baseYear: 2024, lastYear: 2025 }).start,
    );
    const single = published("wpp2024_population_by_age")
      .rows(2025)
      .filter(([, sex, age]) => sex === "female" && age < 100)
      .map((row) => Number(row[3]));
    const distance = (estimate) => sum(single.map((persons, age) => Math.abs(estimate(age) - persons)));
    const even = (age) => sum(single.slice(age - (age % 5), age - (age % 5) + 5)) / 5;
    expect(distance((age) => split[sexAge("female", age)])).toBeLessThan(distance(even) / 2);
  });
});

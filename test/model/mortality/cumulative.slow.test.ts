import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGE_FOLDER, repeatJob } from "../../../dist/src/index.js";
import { knownMortality } from "../../../src/output/lifetimes/person-wealth.js";
import { annuityValue } from "../../../src/output/pensions/annuity.js";
import { SEX_AGES } from "../../../src/projection/dimensions.js";
import { readCsv, runDemography, sumOf } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

const RATE = 0.1;

function constantMortality() {
  const rows = ["male", "female"].flatMap((sex) =>
    Array.from({ length: 120 }, (_, age) => `2019,${sex},${age},${RATE}`),
  );
  const folder = scratch({ "deaths.csv": ["year,sex,age,death_probability", ...rows].join("\n") });
  return {
    ...{ death_rates: join(folder, "deaths.csv"), emigrant_mortality_ratio: 1, sample_size: 0.0002 },
    ...{ base_year: 2018, random_seed_change_year: 2021, sim_end: 2026 },
  };
}

it("lets each person survive in the right share of the replicates, to within one", async () => {
  const [replicates, survival] = [8, (1 - RATE) ** 6];
  const set = { ...constantMortality(), draw_cumulative_mortality: 1 };
  const { merged } = await repeatJob({ job: "demography", set, replicates, parallel: 1, out: scratch() });
  const persons = readCsv(merged.folder, "tables", "person_lifetimes.csv");
  const [atHome] = readCsv(merged.folder, "tables", "vital_statistics.csv").filter(({ year }) => year === 2020);
  const [abroad] = readCsv(merged.folder, "tables", "emigrants.csv").filter(({ year }) => year === 2020);
  expect(persons.length).toBe(Math.round((atHome.population + abroad.abroad) * set.sample_size));
  expect(new Set(persons.map((person) => person.alive_at_end_n))).toEqual(new Set([replicates]));
  // Independent draws would leave half of the persons outside.
  for (const { alive_at_end } of persons) expect(Math.abs(alive_at_end - survival)).toBeLessThan(1 / replicates);
  // One stratum of each person's is in doubt, which gives a standard error of at most 0.002.
  expect(Math.abs(sumOf(persons, "alive_at_end") / persons.length - survival)).toBeLessThan(0.007);
  // Ten more years are expected at this rate. The young are far from the last age of the table.
  const newborn = persons.filter((person) => person.birth_year >= 2000);
  const years = sumOf(newborn, "age_at_death") + sumOf(newborn, "birth_year") - 2020 * newborn.length;
  expect(years / newborn.length).toBeCloseTo(1 / RATE, 0);
});

it("leaves the shared history as it is without it", async () => {
  const set = { ...constantMortality(), sim_end: 2022, random_seed_changed_value: 3 };
  const [off, on] = [await runDemography(set), await runDemography({ ...set, draw_cumulative_mortality: 1 })];
  const through = (run, last) => run.table("population").filter(({ year }) => year <= last);
  expect(through(on, 2020)).toEqual(through(off, 2020));
  expect(through(on, 2021)).not.toEqual(through(off, 2021));
  expect(off.tables.person_lifetimes).toBeUndefined();
});

it("values a pension over the life that is lived, and then by the life table", () => {
  const table = { firstYear: 2000, years: [new Float64Array(SEX_AGES).fill(0.5)] };
  const valued = (year, dies) =>
    annuityValue(
      { sex: "female", birthYear: 1950, age: 70 },
      { mortality: knownMortality(table, year, dies), indexIn: () => 1, startAge: 67, interestRate: 0 },
    );
  expect(valued(2021, true)).toBe(0.5);
  expect(valued(2024, true)).toBe(3.5);
  // Four whole years, and then 0.75 + 0.375 + ...
  expect(valued(2024, false)).toBeCloseTo(5.5, 9);
});

it("gives a register's persons their own ids, and wealth that adds up to that of the life table", async () => {
  const job = join(PACKAGE_FOLDER, "fixtures", "examples", "register");
  const set = { random_seed_change_year: 2026, sim_end: 2026, pension_table_years: 2025, draw_cumulative_mortality: 1 };
  const { merged } = await repeatJob({ job, set, replicates: 2, parallel: 1, out: scratch() });
  const persons = readCsv(merged.folder, "tables", "person_pension_wealth.csv").filter(
    (row) => row.pension_system === 1,
  );
  const given = new Map(readCsv(job, "population", "persons.csv").map(({ id, birth_year }) => [id, birth_year]));
  for (const { register_id, birth_year } of persons.filter((person) => person.register_id !== ""))
    expect(given.get(register_id)).toBe(birth_year);
  expect(persons.filter((person) => person.register_id !== "").length).toBeGreaterThan(250);
  const totals = readCsv(merged.folder, "tables", "pension_wealth.csv").filter(
    (row) => row.pension_system === 1 && row.interest_rate === 0,
  );
  // They differ only by who died in the one year, and under 1 % of the persons do.
  expect((sumOf(persons, "pension_wealth") / 0.00005 / sumOf(totals, "wealth") - 1) ** 2).toBeLessThan(0.02 ** 2);
});

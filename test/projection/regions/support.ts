import { join } from "node:path";
import { befinn } from "../../../src/projection/befinn.js";
import { GROUPS, SEX_AGES, sexAge } from "../../../src/projection/dimensions.js";
import { befreg } from "../../../src/projection/regions/befreg.js";
import { prepareRegions } from "../../../src/projection/regions/prepare.js";
import { readRegionalTables } from "../../../src/projection/regions/read.js";
import { scratch } from "../../support/scratch.js";

export const BASE_YEAR = 2020;
export const SEXES = ["male", "female"];
export const AGES = [...Array(90).keys()];

/** Three regions, of which the first has two municipalities. */
export const DIVISION = "region,municipality\n01,0101\n01,0102\n02,0201\n03,0301\n";
export const MUNICIPALITIES = ["0101", "0102", "0201", "0301"];

export const csv = (header, rows) => `${header}\n${rows.map((row) => row.join(",")).join("\n")}\n`;

/** Counts from a function of the municipality's index, the age and the year. */
export function counts(personsOf = (_place, _age, _year) => 1000, years = [BASE_YEAR + 1]) {
  const rows = years.flatMap((year) =>
    MUNICIPALITIES.flatMap((code, place) =>
      SEXES.flatMap((sex) => AGES.map((age) => [year, code, sex, age, personsOf(place, age, year)])),
    ),
  );
  return csv("year,municipality,sex,age,population", rows);
}

/** Reads tables that are given as text, under the names of their parameters. */
export function read(texts) {
  const all = { regional_division: DIVISION, municipal_counts: counts(), ...texts };
  const folder = scratch(Object.fromEntries(Object.entries(all).map(([name, text]) => [`${name}.csv`, text])));
  const files = Object.fromEntries(Object.keys(all).map((name) => [name, join(folder, `${name}.csv`)]));
  return readRegionalTables(files, BASE_YEAR);
}

export const schedule = (valueAt) => Float64Array.from({ length: SEX_AGES }, (_, cell) => valueAt(cell % 121));

/** BEFREG on these tables, in a nation that starts from their sum and in which nothing happens but what is given. */
export function project(texts, { years = 1, national = {}, settings = {} } = {}) {
  const tables = read(texts);
  const persons = new Float64Array(SEX_AGES);
  for (const { sex, ages, value } of tables.counts.years.get(BASE_YEAR + 1).flat())
    persons[sexAge(SEXES[sex], ages.first)] += value;
  const start = GROUPS.map((_, group) => (group === 0 ? persons : undefined));
  const none = schedule(() => 0);
  const { births = none, emigration = none, ...others } = national;
  const assumptionsOf = () => ({
    birthProbability: GROUPS.map(() => births),
    boyShare: 0.5,
    immigrantFatherShare: [0, 0, 0, 0],
    deathProbability: none,
    emigrationProbability: GROUPS.map(() => emigration),
    arrivals: [],
    ...others,
  });
  const given = { baseYear: BASE_YEAR, domesticLevel: "M", mobility: 1, damping: 0.1, ...settings };
  const inputs = prepareRegions(tables, given, { start, assumptionsOf });
  const nation = Array.from(befinn(start, BASE_YEAR, BASE_YEAR + years, assumptionsOf), ({ projected }) => projected);
  return { ...inputs, nation, years: [...befreg(inputs.regions, nation)] };
}

/** The figure of each place for the women of an age. */
export const women = (places, age) => places.map((persons) => persons[sexAge("female", age)]);

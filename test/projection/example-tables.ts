import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { prepareProjection } from "../../src/projection/prepare.js";
import { scratch } from "../support/scratch.js";

export const NORWAY = fileURLToPath(new URL("../../fixtures/norway", import.meta.url));

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const csv = (header, rows) => [header, ...rows.map((row) => row.join(","))].join("\n");

/** Rows of sex, age and figure: first the men, then the women. */
export const bySexAndAge = (ages, figure) =>
  ["male", "female"].flatMap((sex) => ages.map((age) => [sex, age, figure(age, sex)]));

/** The rows once for each label, such as a year, which comes first. */
export const forEachOf = (labels, rowsOf) => labels.flatMap((label) => rowsOf(label).map((row) => [label, ...row]));

const PLAIN = {
  populationCounts: csv(
    "sex,age,population",
    bySexAndAge(range(0, 80), (age) => (age < 80 ? 1000 : 0)),
  ),
  deathRates: csv(
    "sex,age,death_probability",
    bySexAndAge(range(0, 120), () => 0.25),
  ),
  fertilityRates: csv(
    "age,birth_probability",
    range(15, 49).map((age) => [age, 0.05]),
  ),
};

/**
 * Prepares 2001-2010 from the texts of tables, with plain ones for those not named. A table set to undefined is left
 * to the defaults, which are absent unless the settings name them.
 */
export function prepare(tables = {}, settings = {}) {
  const given = Object.entries({ ...PLAIN, ...tables }).filter(([, text]) => text !== undefined);
  const folder = scratch(Object.fromEntries(given.map(([name, text]) => [`${name}.csv`, text])));
  return prepareProjection({
    baseYear: 2000,
    lastYear: 2010,
    alternative: "netMigration" in tables ? "MMMM" : "MM00",
    defaultsFolder: join(folder, "absent"),
    boyShare: 0.5,
    ...Object.fromEntries(given.map(([name]) => [name, join(folder, `${name}.csv`)])),
    ...settings,
  });
}

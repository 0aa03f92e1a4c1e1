import { join } from "node:path";
import { defineStep, entrantKeys, simulate } from "../../../dist/src/index.js";
import { readTable } from "../../../dist/src/io/table.js";
import { BUNDLED_BEHAVIOUR } from "../../../dist/src/job/bundled.js";
import { readCurrentLaw } from "../../../dist/src/job/pensions/rule-files.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { incomes } from "../../../dist/src/model/incomes/theme.js";
import { INCOME_TABLES, incomeTables } from "../../../dist/src/output/incomes/tables.js";
import { scratch } from "../../support/scratch.js";
import { DRAWS, personsOf } from "../../support/toy.js";

const { book, official } = readCurrentLaw();
const mortality = { firstYear: 2000, years: [new Float64Array(242).fill(0.02)] };

export const AGES_HEADER =
  "from_age,saving_rate,dissaving_rate,home_to_income,entrant_wealth,entrant_years,entrant_home";

/** The tests' own round figures, so that the bundled ones can change. */
const FILES = {
  "incomes/ages.csv": [AGES_HEADER, "0,0,0,0,0,0,0", "30,0.1,0,4,500000,2,1.5", "67,0,0.02,0,0,0,0"],
  "incomes/figures.csv": [
    ...["name,value", "savings_ratio,0.5", "shares_share,0.35", "dividend_yield,0.04", "deposit_rate,0.02"],
    ...["mortgage_rate,0.04", "least_equity,0.2", "home_adjustment,0.25", "immigrant_wealth,0.1"],
    ...["scale_adult,0.5", "scale_child,0.3", "scale_adult_age,14"],
  ],
};

/**
 * Runs the theme and its tables for one year on persons `{ age, sex, status, ...attributes }`, whose ids count from 1.
 * A system's attribute without `_psN` is set in both systems. `spoil` changes the columns just before the check.
 */
export async function runYear(persons, { year = 2024, baseYear = year, files = {}, spoil = () => {} } = {}) {
  const texts = Object.entries({ ...FILES, ...files }).map(([path, lines]) => [path, lines.join("\n")]);
  const folder = scratch(Object.fromEntries(texts));
  const behaviour = Object.fromEntries(texts.map(([path]) => [path, readTable(join(folder, path))]));
  behaviour["earnings/price-base.csv"] = readTable(join(BUNDLED_BEHAVIOUR, "earnings/price-base.csv"));
  const pensions = { current: book, books: [book, book], official, mortality };
  const inputs = { baseYear, sampleSize: 1, behaviour, pensions };
  const { derive, checks } = incomes(inputs, new ParameterFiles(behaviour));
  const attributes = [...new Set([...derive, ...checks].flatMap(({ reads, writes }) => [...reads, ...writes]))];
  const enter = defineStep({
    name: "enter",
    writes: attributes,
    run(driver) {
      persons.forEach(({ age = 40, sex = "female", status = "resident", ...values }, index) => {
        const head =
          status === "resident" && !persons[values.partner - 1]?.status
            ? Math.min(index + 1, values.partner ?? Infinity)
            : index + 1;
        driver.add({ status, sex, birthYear: year - age }, entrantKeys([index], 1), (columns, row) => {
          for (const [name, value] of Object.entries({ householdHead: head, ...values }))
            for (const column of name in columns ? [name] : [`${name}_ps1`, `${name}_ps2`])
              columns[column][row] = value;
        });
      });
    },
  });
  const spoiling = defineStep({
    name: "spoil",
    writes: attributes,
    run: ({ columns, people }) => spoil(columns, people),
  });
  const yearEnd = [spoiling, ...checks, ...incomeTables(inputs)];
  let after = [];
  const afterStep = (snapshot) => {
    if (snapshot.step.name === "check.incomes") after = personsOf(snapshot).sort((a, b) => a.id - b.id);
  };
  const { tables } = await simulate({
    model: {
      module: new URL("../../support/given-model.js", import.meta.url).href,
      input: { attributes, start: [enter, ...derive], year: [], yearEnd, expectedPersons: 1000 },
    },
    baseYear: year,
    lastYear: year,
    draws: DRAWS,
    execution: { threads: 0, recycle: true },
    observers: [{ afterStep }],
  });
  return {
    values: (name, system = 1) => after.map((person) => person[`${name}_ps${system}`]),
    table: (name) =>
      tables
        .get(name)
        .map((row) => Object.fromEntries(INCOME_TABLES[name].columns.map((column, index) => [column, row[index]])))
        .filter((row) => row.pension_system === 1),
  };
}

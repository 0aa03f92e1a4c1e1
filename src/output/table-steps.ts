import { birthYearOf, type CohortContext, type Columns, defineStep, NOBODY, type Step } from "../engine/index.js";
import { mother } from "../model/fertility/attributes.js";
import { groupAt, groupAttributes } from "../model/migration/groups.js";
import { AGES, GROUPS, SEX_AGES, sexAge } from "../projection/dimensions.js";
import { total } from "../projection/sums.js";
import { DEMOGRAPHIC_TABLES, recordExtraTables, recordMainTables } from "./demographic-tables.js";
import { EDUCATION_TABLES } from "./education-tables.js";
import { FAMILY_TABLES } from "./family-tables.js";
import { HOUSEHOLD_TABLES } from "./household-table.js";
import { INCOME_TABLES } from "./incomes/tables.js";
import { PERSON_TABLES } from "./lifetimes/person-tables.js";
import { MORTALITY_TABLES } from "./mortality-table.js";
import { EXPENDITURE_TABLES } from "./pensions/expenditure.js";
import { PENSION_RESULT_TABLES } from "./pensions/results.js";
import { roundedPersons, type TableLayout } from "./result-table.js";
import { RETIREMENT_TABLES } from "./retirement-tables.js";
import { flowsBySexAge, simulatedFigures } from "./simulated-figures.js";
import { WORK_TABLES } from "./work/tables.js";

export const SIMULATED_TABLES: Readonly<Record<string, TableLayout>> = {
  ...DEMOGRAPHIC_TABLES,
  ...FAMILY_TABLES,
  ...MORTALITY_TABLES,
  ...PERSON_TABLES,
  ...EDUCATION_TABLES,
  ...RETIREMENT_TABLES,
  ...HOUSEHOLD_TABLES,
  ...WORK_TABLES,
  ...INCOME_TABLES,
  ...EXPENDITURE_TABLES,
  ...PENSION_RESULT_TABLES,
  emigrants: {
    title: "Those who have emigrated since the base year and are alive abroad on 31 December, and the year's changes",
    columns: ["year", "abroad", "emigrations", "returns", "deaths_abroad"],
  },
};

export function mainTables(sampleSize: number): Step {
  return defineStep({
    name: "tables.main",
    run(driver) {
      const figures = simulatedFigures(driver);
      recordMainTables(driver.record, figures, sampleSize);
      const abroad = driver.cohorts({ status: "abroad" }).reduce((sum, { size }) => sum + size, 0);
      const changes = [figures.emigrations, flowsBySexAge(driver, "returns"), flowsBySexAge(driver, "deathsAbroad")];
      const persons = [abroad, ...changes.map(total)].map((simulated) => roundedPersons(simulated / sampleSize));
      driver.record("emigrants", [driver.year, ...persons]);
    },
  });
}

function countGroups({ cohort, columns, year }: CohortContext<Columns<typeof groupAttributes, []>>): Int32Array {
  const counts = new Int32Array(GROUPS.length);
  for (let row = cohort.start; row < cohort.end; row++) counts[groupAt(columns, row, year)]++;
  return counts;
}

export function extraTables(sampleSize: number): Step {
  return defineStep({
    name: "tables.extra",
    reads: [...groupAttributes, mother],
    passes: { countGroups },
    async run(driver) {
      const { year, columns, people } = driver;
      const residents = driver.cohorts({ status: "resident" });
      const counts = await driver.visit("countGroups", residents);
      const stock = GROUPS.map(() => new Float64Array(SEX_AGES));
      residents.forEach(({ sex, age }, position) => {
        for (let group = 0; group < stock.length; group++) stock[group][sexAge(sex, age)] = counts[position][group];
      });
      const births = new Float64Array(AGES);
      for (const { start, end } of driver.cohorts({ status: ["resident", "abroad", "dead"], ages: [0, 0] })) {
        for (const id of columns.mother.subarray(start, end)) {
          if (id !== NOBODY) births[year - birthYearOf(people.cohortOf(id))]++;
        }
      }
      recordExtraTables(driver.record, { ...simulatedFigures(driver), births }, stock, sampleSize);
    },
  });
}

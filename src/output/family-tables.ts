import { type CohortContext, type Columns, defineStep, NOBODY, type Step } from "../engine/index.js";
import { MARITAL_STATUSES, maritalStatus, partner } from "../model/couples/attributes.js";
import { children } from "../model/fertility/attributes.js";
import { OLDEST_AGE } from "../projection/dimensions.js";
import { sumByAgeBand } from "./age-band-sums.js";
import { roundedPersons, type TableLayout } from "./result-table.js";

export const FAMILY_TABLES: Readonly<Record<string, TableLayout>> = {
  marital_status: {
    title: "Residents of 15 or more on 31 December by marital status, and those of them who live with a partner",
    columns: ["year", "sex", "age_group", "marital_status", "persons", "with_partner"],
  },
  children_at_45: {
    title: "Residents aged 45 on 31 December by the children that they have had, 4 or more together",
    columns: ["year", "sex", "children", "persons"],
  },
};

const FIRST_AGES = [15, 20, 25, 30, 35, 40, 50, 60, 70, 80];
const COMPLETED_AGE = 45;
const MOST_CHILDREN = 4;

const reads = [maritalStatus, partner, children] as const;
type Context = CohortContext<Columns<typeof reads, []>>;

/** For each status, those without and those with a partner. */
function countStatuses({ cohort, columns }: Context): number[] {
  const counts: number[] = new Array(2 * MARITAL_STATUSES.length).fill(0);
  for (let row = cohort.start; row < cohort.end; row++)
    counts[2 * columns.maritalStatus[row] + +(columns.partner[row] !== NOBODY)]++;
  return counts;
}

function countChildren({ cohort, columns }: Context): number[] {
  const counts: number[] = new Array(MOST_CHILDREN + 1).fill(0);
  for (let row = cohort.start; row < cohort.end; row++) counts[Math.min(MOST_CHILDREN, columns.children[row])]++;
  return counts;
}

export function familyTables(sampleSize: number): Step {
  const weighted = (count: number): number => roundedPersons(count / sampleSize);
  return defineStep({
    name: "tables.families",
    reads,
    passes: { countStatuses, countChildren },
    async run(driver) {
      const { year } = driver;
      const adults = driver.cohorts({ status: "resident", ages: [FIRST_AGES[0], OLDEST_AGE] });
      for (const { sex, ages, sums } of sumByAgeBand(FIRST_AGES, adults, await driver.visit("countStatuses", adults))) {
        MARITAL_STATUSES.forEach((status, code) => {
          const [alone, partnered] = sums.slice(2 * code);
          if (alone + partnered > 0)
            driver.record("marital_status", [
              year,
              sex,
              ages,
              status,
              weighted(alone + partnered),
              weighted(partnered),
            ]);
        });
      }
      const completed = driver.cohorts({ status: "resident", ages: [COMPLETED_AGE, COMPLETED_AGE] });
      (await driver.visit("countChildren", completed)).forEach((counts, position) => {
        counts.forEach((persons, children) => {
          driver.record("children_at_45", [year, completed[position].sex, children, weighted(persons)]);
        });
      });
    },
  });
}

import { type CohortContext, type Columns, defineStep, type Step } from "../engine/index.js";
import { completedEducation, EDUCATION_LEVELS, LEVEL_OF } from "../model/education/attributes.js";
import { emigrationYear, immigrationYear } from "../model/migration/attributes.js";
import { OLDEST_AGE } from "../projection/dimensions.js";
import { sumByAgeBand } from "./age-band-sums.js";
import { roundedPersons, type TableLayout } from "./result-table.js";

export const MORTALITY_TABLES: Readonly<Record<string, TableLayout>> = {
  deaths_by_education: {
    title: "Residents on 1 January and their deaths in the year, by level of education and age at the end of the year",
    columns: ["year", "sex", "age_group", "education", "at_risk", "deaths"],
  },
};

const FIRST_AGES = Array.from({ length: 15 }, (_, band) => 30 + 5 * band);

const reads = [completedEducation, immigrationYear, emigrationYear] as const;

/** For each level, those who began the year as residents and are alive, and those who did and are dead. */
function countAtRisk({ cohort, columns, year }: CohortContext<Columns<typeof reads, []>>): number[] {
  const { completedEducation, immigrationYear, emigrationYear } = columns;
  const counts: number[] = new Array(2 * EDUCATION_LEVELS.length).fill(0);
  const died = cohort.status === "dead" ? 1 : 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    const wasAbroad = emigrationYear[row] > immigrationYear[row] && emigrationYear[row] < year;
    if (!wasAbroad && immigrationYear[row] < year) counts[2 * LEVEL_OF[completedEducation[row]] + died]++;
  }
  return counts;
}

export function mortalityTable(sampleSize: number, baseYear: number): Step {
  return defineStep({
    name: "tables.mortality",
    reads,
    passes: { countAtRisk },
    async run(driver) {
      if (driver.year === baseYear) return;
      const cohorts = driver.cohorts({ status: ["resident", "abroad", "dead"], ages: [FIRST_AGES[0], OLDEST_AGE] });
      for (const { sex, ages, sums } of sumByAgeBand(FIRST_AGES, cohorts, await driver.visit("countAtRisk", cohorts))) {
        EDUCATION_LEVELS.forEach((education, level) => {
          const [alive, dead] = sums.slice(2 * level);
          const figures = [alive + dead, dead].map((count) => roundedPersons(count / sampleSize));
          if (alive + dead > 0) driver.record("deaths_by_education", [driver.year, sex, ages, education, ...figures]);
        });
      }
    },
  });
}

import {
  birthYearOf,
  type CohortContext,
  type Columns,
  defineStep,
  isDead,
  LIVING,
  NO_COHORT,
  type Step,
  sexOf,
} from "../../engine/index.js";
import { OLDEST_AGE, sexAge } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { father, mother } from "../fertility/attributes.js";
import type { ModelInputs } from "../inputs.js";
import { deathYear, LONGEVITIES, parentsLongevity } from "./attributes.js";
import { expectedAgesAtDeath } from "./expected-ages.js";

const reads = [mother, father, deathYear] as const;

type Context = CohortContext<Columns<typeof reads, [typeof parentsLongevity]>>;

const UNKNOWN = LONGEVITIES.indexOf("unknown");
const AVERAGE = LONGEVITIES.indexOf("average");

/**
 * Classes the longevity of each person's parents. A parent who is alive counts with the age at death that the life
 * table leads one to expect (Andreassen et al. 2020, section 4.2). Looking up two parents costs more than drawing a
 * death, so a cohort is renewed only every few years.
 */
export function longevityOfParents({ projection, baseYear }: ModelInputs, files: ParameterFiles): Step {
  const { class_width, renewal_years } = files.figures("mortality/longevity.csv", {
    class_width: [0.1, 100],
    renewal_years: [1, 20],
  });
  const tables: Float64Array[] = [];

  /** The base year, and those before it, have no table of their own. */
  function tableOf(year: number): Float64Array {
    const index = Math.max(0, year - baseYear - 1);
    tables[index] ??= expectedAgesAtDeath(projection[index].assumptions.deathProbability);
    return tables[index];
  }

  /** Years lived beyond what a parent of that sex and age at the child's birth could expect. NaN for no parent. */
  function excessOf({ columns, people, year, cohort }: Context, parent: number): number {
    const code = people.cohortOf(parent);
    if (code === NO_COHORT) return Number.NaN;
    const lastYear = isDead(code) ? columns.deathYear[people.rowOf(parent)] : year;
    const expected = tableOf(lastYear);
    const first = sexAge(sexOf(code), 0);
    const age = lastYear - birthYearOf(code);
    const ageAtBirth = Math.min(OLDEST_AGE, cohort.birthYear - birthYearOf(code));
    return (isDead(code) ? age : expected[first + age]) - expected[first + ageAtBirth];
  }

  function renew(context: Context): void {
    const { cohort, columns } = context;
    for (let row = cohort.start; row < cohort.end; row++) {
      const hers = excessOf(context, columns.mother[row]);
      const his = excessOf(context, columns.father[row]);
      const mean = Number.isNaN(hers) ? his : Number.isNaN(his) ? hers : (hers + his) / 2;
      const code = Math.max(UNKNOWN + 1, Math.min(LONGEVITIES.length - 1, AVERAGE + Math.round(mean / class_width)));
      columns.parentsLongevity[row] = Number.isNaN(mean) ? UNKNOWN : code;
    }
  }

  return defineStep({
    name: "kin.longevity",
    reads,
    writes: [parentsLongevity],
    passes: { renew },
    async run(driver) {
      // A run that ends in its base year has neither a life table nor deaths to draw.
      if (projection.length === 0) return;
      const isDue = (age: number): boolean => driver.year === baseYear || age % renewal_years < 1;
      await driver.visit(
        "renew",
        driver.cohorts({ status: LIVING }).filter(({ age }) => isDue(age)),
      );
    },
  });
}

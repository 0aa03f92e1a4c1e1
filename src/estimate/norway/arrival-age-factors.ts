import { OLDEST_MIGRANT } from "../../projection/defaults/age-schedule.js";
import type { Immigration } from "../../projection/defaults/immigration.js";
import type { Surface } from "../../projection/defaults/surface.js";
import { SEXES, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { leastSquares, productTerms, splineTerms } from "../least-squares.js";
import { significant } from "../numbers.js";
import type { CalibratedYear } from "./calibrate-year.js";
import { cohortResiduals } from "./cohorts.js";
import type { Observed } from "./observed.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR } from "./years.js";

const AGE_KNOTS = [0, 10, 17, 22, 27, 35, 45, 55, OLDEST_MIGRANT];

/** The last two part the years of the refugees from Ukraine from those before. */
const YEAR_KNOTS = [FIRST_YEAR + 1, 1970, 1980, 1990, 2000, 2010, 2020, LAST_OBSERVED_YEAR];

/** Keeps some arrivals at every age. */
const LEAST_FACTOR = 0.1;

/** Assumed: by this year the ages of arrivals are back at their long-run pattern. */
export const NO_AGE_FACTORS: Surface = [
  { year: 2027, ages: [0, OLDEST_MIGRANT].map((at) => ({ at, values: [1, 1] })) },
];

/** How the ages of each period's arrivals differ from those of `untilted`, which has no such factors. */
export function fitArrivalAgeFactors(
  history: readonly CalibratedYear[],
  untilted: Immigration,
  observed: Observed,
): Surface {
  const bySex = SEXES.map((sex) => {
    const observations = history.flatMap(({ levels, projected: { year, emigrations } }) => {
      const [net, arrivals] = [cohortResiduals(observed, year), untilted(year, levels.immigration)];
      return range(0, OLDEST_MIGRANT).map((age) => {
        const cell = sexAge(sex, age);
        const expected = Math.max(
          1,
          arrivals.reduce((sum, { persons, profile }) => sum + persons * profile[cell], 0),
        );
        const terms = productTerms(splineTerms(YEAR_KNOTS, year), splineTerms(AGE_KNOTS, age), AGE_KNOTS.length);
        return { terms, value: (net[cell] + emigrations[cell]) / expected, weight: expected };
      });
    });
    return leastSquares(YEAR_KNOTS.length * AGE_KNOTS.length, observations);
  });
  const fitted = YEAR_KNOTS.map((year, period) => ({
    year,
    ages: AGE_KNOTS.map((at, knot) => ({
      at,
      values: bySex.map((factors) => significant(Math.max(LEAST_FACTOR, factors[period * AGE_KNOTS.length + knot]), 3)),
    })),
  }));
  return [...fitted, ...NO_AGE_FACTORS];
}

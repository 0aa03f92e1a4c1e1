import type { Spline } from "../../projection/defaults/spline.js";
import { SEXES, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { leastSquares, splineTerms } from "../least-squares.js";

/** Closer knots surround the large cohorts of 1946 and 1920, which a coarser spline would flatten. */
const AGE_KNOTS = [0, 5, 10, 14, 19, 25, 30, 35, 40, 42, 48, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100];

/** A spline through a population by sex and age. Unweighted least squares keeps each sex's total. */
export function fitStartPopulation(population: Float64Array): Spline {
  const ages = range(0, AGE_KNOTS[AGE_KNOTS.length - 1]);
  const bySex = SEXES.map((sex) =>
    leastSquares(
      AGE_KNOTS.length,
      ages.map((age) => ({ terms: splineTerms(AGE_KNOTS, age), value: population[sexAge(sex, age)], weight: 1 })),
    ),
  );
  return AGE_KNOTS.map((at, knot) => ({ at, values: bySex.map((values) => Math.max(0, Math.round(values[knot]))) }));
}

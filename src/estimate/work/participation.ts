import { type Surface, surfaceByYear } from "../../projection/defaults/surface.js";
import { SEXES, type Sex, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { leastSquares, type Observation, productTerms, splineTerms, type Terms } from "../least-squares.js";
import type { Surveyed } from "./surveys.js";

/** The years that get a schedule of their own: the turns of the business cycle, and those with surveys by age. */
export const FITTED_YEARS = [1985, 1990, 1995, 1998, 2002, 2005, 2008, 2011, 2014, 2017, 2020, 2022, 2024];

/** What it costs, against a survey's figure, to leave the assumed shape, and to do so unevenly over ages or years. */
const PENALTIES = { size: 0.0002, overAges: 0.004, overYears: 0.004 };

/**
 * Moves an assumed shape as little and as smoothly as will meet the surveys. A rate p moves by p(1 - p) times a
 * parameter, which is a small step on the logit scale but keeps a group's mean linear in the parameters.
 */
export function fitSchedules(
  shape: Surface,
  surveys: readonly Surveyed[],
  populationIn: (year: number) => Float64Array,
): Surface {
  const ages = shape[0].ages.map(({ at }) => at);
  const shapeIn = surfaceByYear(shape);
  const assumed = FITTED_YEARS.map(shapeIn);
  const knots = SEXES.flatMap((sex) =>
    FITTED_YEARS.flatMap((_, year) => ages.map((age) => assumed[year][sexAge(sex, age)])),
  );
  const termsOf = (sex: Sex, year: number, age: number): Terms => {
    const years = productTerms([[SEXES.indexOf(sex), 1]], splineTerms(FITTED_YEARS, year), FITTED_YEARS.length);
    return productTerms(years, splineTerms(ages, age), ages.length);
  };

  const observations = surveys.map(({ year, sexes, ages: [from, to], share, weight }): Observation => {
    const population = populationIn(year);
    const cells = sexes.flatMap((sex) => range(from, to).map((age) => [sex, age] as const));
    const persons = cells.reduce((sum, cell) => sum + population[sexAge(...cell)], 0);
    const shares = cells.flatMap(([sex, age]) =>
      termsOf(sex, year, age).map(([knot, part]) => [knot, (part * population[sexAge(sex, age)]) / persons] as const),
    );
    return {
      terms: shares.map(([knot, part]) => [knot, part * knots[knot] * (1 - knots[knot])]),
      value: share - shares.reduce((sum, [knot, part]) => sum + part * knots[knot], 0),
      weight,
    };
  });
  const steps = leastSquares(knots.length, [...observations, ...penalties(knots.length, ages.length)]);
  const moved = (knot: number): number => knots[knot] * (1 + (1 - knots[knot]) * steps[knot]);
  return FITTED_YEARS.map((year) => ({
    year,
    ages: ages.map((age) => ({ at: age, values: SEXES.map((sex) => moved(termsOf(sex, year, age)[0][0])) })),
  }));
}

function* penalties(knots: number, ages: number): Iterable<Observation> {
  const apart = (one: number, other: number, weight: number): Observation => ({
    terms: [
      [one, 1],
      [other, -1],
    ],
    value: 0,
    weight,
  });
  for (let knot = 0; knot < knots; knot++) {
    yield { terms: [[knot, 1]], value: 0, weight: PENALTIES.size };
    if (knot % ages > 0) yield apart(knot, knot - 1, PENALTIES.overAges);
    if (Math.floor(knot / ages) % FITTED_YEARS.length > 0) yield apart(knot, knot - ages, PENALTIES.overYears);
  }
}

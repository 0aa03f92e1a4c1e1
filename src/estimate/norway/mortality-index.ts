import { InputError } from "../../io/input-error.js";
import type { Mortality } from "../../projection/defaults/mortality.js";
import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { type Spline, valuesAt } from "../../projection/defaults/spline.js";
import { AGES, SEXES } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import { range } from "../../rules/range.js";
import { lifeExpectancy } from "../life-table.js";
import { significant } from "../numbers.js";
import { solve } from "../solve.js";
import { atRisk } from "./cohorts.js";
import { FIT_INPUTS, type Given } from "./given.js";
import type { Observed } from "./observed.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR, LAST_YEAR } from "./years.js";

/** These bring a value within two millionths of the distance between its bounds. */
const HALVINGS = 18;

/** For each year and sex, the factor on the schedule that gives the observed deaths in the observed population. */
export function fitPastMortality(mortality: Mortality, observed: Observed): Spline {
  return range(FIRST_YEAR + 1, LAST_OBSERVED_YEAR).map((year) => {
    const [persons, dying] = [atRisk(observed, year), observed.deathProbability(year)];
    const excess = (trial: readonly number[]): number[] => {
      const surplus = mortality(year, [...trial, 0, 0]).map((chance, cell) => (chance - dying[cell]) * persons[cell]);
      return SEXES.map((_, sex) => total(surplus.subarray(sex * AGES, (sex + 1) * AGES)));
    };
    const factors = solveBySex(0, 2, excess, `the death rates of ${year}`);
    return { at: year, values: [...factors.map((factor) => significant(factor, 4)), 0, 0] };
  });
}

/**
 * The medium level moves along the trend as far as its life expectancy asks. Low and high are factors on the medium
 * hazards: the trend alone hardly moves the oldest ages, where the published alternatives differ most.
 */
export function fitFutureMortality(mortality: Mortality, past: Spline, given: Given, level: ProjectedLevel): Spline {
  const latest = mortality(LAST_OBSERVED_YEAR, valuesAt(past, LAST_OBSERVED_YEAR));
  const [medium, own] = [lifeExpectancies(latest, given, "M"), lifeExpectancies(latest, given, level)];
  const years = range(LAST_OBSERVED_YEAR + 1, LAST_YEAR).filter((year, index) => index === 0 || year % 5 === 0);
  return years.map((year) => {
    const surplus = (targets: readonly number[], index: readonly number[]): number[] => {
      const probabilities = mortality(year, index);
      return SEXES.map((name, sex) => lifeExpectancy(probabilities, name) - targets[sex]);
    };
    const goal = `the life expectancy that ${FIT_INPUTS.projection} implies for ${year}`;
    const exact = solveBySex(-500, 500, (trial) => surplus(medium(year), [1, 1, ...trial]), goal);
    const yearsOfFall = exact.map((value) => Math.round(10 * value) / 10);
    if (level === "M") return { at: year, values: [1, 1, ...yearsOfFall] };
    const shortfall = (trial: readonly number[]): number[] =>
      surplus(own(year), [...trial, ...yearsOfFall]).map((value) => -value);
    const factors = solveBySex(0, 20, shortfall, goal);
    return { at: year, values: [...factors.map((factor) => significant(factor, 4)), ...yearsOfFall] };
  });
}

/**
 * Each sex's life expectancy by year. The published figure for both is taken as their mean, and men's distance below it
 * moves from the `latest` observed one through those that are published.
 */
function lifeExpectancies(latest: Float64Array, given: Given, level: ProjectedLevel): (year: number) => number[] {
  const mean = (year: number): number => valuesAt(given.lifeExpectancy[level], year)[0];
  const halfGap: Spline = [
    { at: LAST_OBSERVED_YEAR, values: [(lifeExpectancy(latest, "female") - lifeExpectancy(latest, "male")) / 2] },
    ...given.maleLifeExpectancy[level].map(({ at, values }) => ({ at, values: [mean(at) - values[0]] })),
  ];
  return (year) => [-1, 1].map((sign) => mean(year) + sign * valuesAt(halfGap, year)[0]);
}

/** For each sex, the value between two bounds at which its `excess`, which rises with the value, is zero. */
function solveBySex(
  least: number,
  most: number,
  excess: (values: readonly number[]) => number[],
  goal: string,
): number[] {
  const values = SEXES.map((_, sex) => solve((value) => excess([value, value])[sex], 0, least, most, HALVINGS));
  if (values.every((value) => Math.min(value - least, most - value) > (most - least) * 2e-6)) return values;
  throw new InputError(`the fitted mortality cannot be brought to ${goal}. Check that figure.`);
}

import { exp, log } from "../../engine/maths/index.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES } from "../dimensions.js";
import { bySexAndAge } from "./age-schedule.js";
import { type Columns, FACTOR, type Range } from "./cells.js";
import { mapValues, type Spline } from "./spline.js";
import { type Surface, surfaceByYear } from "./surface.js";

export const HAZARD: Range = { least: 1e-9, most: 10 };
export const YEARLY_FALL: Range = { least: -0.2, most: 0.2 };

const YEARS_OF_FALL: Range = { least: -500, most: 500 };

/** A year's mortality, for each sex: a factor on the hazard at every age, and how far it has moved along the trend. */
export const MORTALITY_COLUMNS: Columns = {
  male_factor: FACTOR,
  female_factor: FACTOR,
  male_years_of_fall: YEARS_OF_FALL,
  female_years_of_fall: YEARS_OF_FALL,
};

/** The death probabilities of a year, given its MORTALITY_COLUMNS. */
export type Mortality = (year: number, index: readonly number[]) => Float64Array;

/**
 * `hazards` are by age at the end of the year, and their logarithms run straight between knots. `yearlyFall` is the
 * age pattern of Lee and Carter's model, in which the years of fall are the time index.
 */
export function mortalityOf(hazards: Surface, yearlyFall: Spline): Mortality {
  const logHazardsOf = surfaceByYear(hazards.map(({ year, ages }) => ({ year, ages: mapValues(ages, log) })));
  const fall = bySexAndAge(yearlyFall, OLDEST_AGE);
  return (year, index) => {
    const logHazards = logHazardsOf(year);
    const probabilities = new Float64Array(SEX_AGES).fill(1);
    for (let sex = 0; sex < SEXES.length; sex++) {
      const [factor, yearsOfFall] = [index[sex], index[SEXES.length + sex]];
      for (let cell = sex * AGES; cell < sex * AGES + OLDEST_AGE; cell++) {
        probabilities[cell] = 1 - exp(-factor * exp(logHazards[cell] - yearsOfFall * fall[cell]));
      }
    }
    return probabilities;
  };
}

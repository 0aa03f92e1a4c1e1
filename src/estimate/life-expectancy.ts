import { AGES, type Sex, sexAge } from "../projection/dimensions.js";

/**
 * Life expectancy at birth from death probabilities by age at the end of the year. Those who survive the year in which
 * they turn x are x + ½ on average, so the sum of the survivors is the midpoint rule for the years lived.
 */
export function lifeExpectancy(deathProbability: Float64Array, sex: Sex): number {
  let survivors = 1;
  let years = 0;
  for (let age = 0; age < AGES; age++) {
    survivors *= 1 - deathProbability[sexAge(sex, age)];
    years += survivors;
  }
  return years;
}

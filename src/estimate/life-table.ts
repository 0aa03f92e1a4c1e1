import { AGES, type Sex, sexAge } from "../projection/dimensions.js";

/**
 * The share of a birth cohort that is alive at the end of the year in which it turns each age. Those who are x then
 * are x + ½ on average, so this is also the years that a newborn lives between birthdays x and x + 1.
 */
export function survivorsOf(deathProbability: Float64Array, sex: Sex): Float64Array {
  const survivors = new Float64Array(AGES);
  let alive = 1;
  for (let age = 0; age < AGES; age++) {
    alive *= 1 - deathProbability[sexAge(sex, age)];
    survivors[age] = alive;
  }
  return survivors;
}

/** The years that are left on a birthday. The number who reach it is that of a constant hazard between two year ends. */
export function remainingYears(survivors: Float64Array, age: number): number {
  let years = 0;
  for (let later = age; later < AGES; later++) years += survivors[later];
  return age === 0 || years === 0 ? years : years / Math.sqrt(survivors[age - 1] * survivors[age]);
}

/** At birth, from death probabilities by sex and age at the end of the year. */
export function lifeExpectancy(deathProbability: Float64Array, sex: Sex): number {
  return remainingYears(survivorsOf(deathProbability, sex), 0);
}

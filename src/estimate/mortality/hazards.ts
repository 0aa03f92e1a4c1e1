/** Between the projection's death probabilities and the rates that are modelled (Notater 2016/14, section 4.1). */

import { exp, log } from "../../engine/maths/index.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES, type Sex, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { mean } from "../numbers.js";

const OLDEST_FITTED = 100;
export const FITTED_AGES = OLDEST_FITTED + 1;

/** From this age the probability is the same in every year. */
const FIXED_FROM = 107;
const FIXED_PROBABILITY = 0.5;

/** Children are born throughout the year, and so live half of it on average. */
const yearsAtRisk = (age: number): number => (age === 0 ? 0.5 : 1);

/** Deaths per person-year at ages 0-100, by age at the end of the year. A probability of 1 gives infinity. */
export function hazardsOf(deathProbability: Float64Array, sex: Sex): number[] {
  return range(0, OLDEST_FITTED).map((age) => -log(1 - deathProbability[sexAge(sex, age)]) / yearsAtRisk(age));
}

export const hasLogarithm = (hazard: number): boolean => hazard > 0 && hazard < Infinity;

/** A rate of zero becomes the mean of those at the ages before and after: the nearest on each side that are not zero. */
export function withoutZeros(hazards: readonly number[]): number[] {
  return hazards.map((hazard, age) => {
    if (hasLogarithm(hazard)) return hazard;
    const neighbours = [hazards.slice(0, age).findLast(hasLogarithm), hazards.slice(age).find(hasLogarithm)];
    return mean(neighbours.filter((neighbour) => neighbour !== undefined));
  });
}

/**
 * From the log hazards of men at ages 0-100, and then of women. The paper derives ages 101-106 from lower ages without
 * saying how. Here they run straight from age 100 to the fixed probability.
 */
export function probabilitiesOf(logHazards: Float64Array): Float64Array {
  const probabilities = new Float64Array(SEX_AGES).fill(FIXED_PROBABILITY);
  for (let sex = 0; sex < SEXES.length; sex++) {
    const own = probabilities.subarray(sex * AGES, (sex + 1) * AGES);
    for (let age = 0; age < FITTED_AGES; age++) {
      own[age] = 1 - exp(-exp(logHazards[sex * FITTED_AGES + age]) * yearsAtRisk(age));
    }
    const step = (FIXED_PROBABILITY - own[OLDEST_FITTED]) / (FIXED_FROM - OLDEST_FITTED);
    for (let age = FITTED_AGES; age < FIXED_FROM; age++) own[age] = own[age - 1] + step;
    own[OLDEST_AGE] = 1;
  }
  return probabilities;
}

import { OLDEST_AGE, SEX_AGES, SEXES, sexAge } from "../../projection/dimensions.js";

/**
 * By sex and age at the end of a year: the age at the end of the year of death that the living can expect, if these
 * probabilities last.
 */
export function expectedAgesAtDeath(deathProbability: Float64Array): Float64Array {
  const expected = new Float64Array(SEX_AGES).fill(OLDEST_AGE);
  for (const sex of SEXES) {
    for (let age = OLDEST_AGE - 2; age >= 0; age--) {
      const next = sexAge(sex, age + 1);
      expected[next - 1] = deathProbability[next] * (age + 1) + (1 - deathProbability[next]) * expected[next];
    }
  }
  return expected;
}

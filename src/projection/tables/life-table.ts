import { exp } from "../../engine/maths/index.js";
import { AGES, OLDEST_AGE, type Sex } from "../dimensions.js";

/**
 * From central rates by age at death, at ages 0-119, to probabilities by age at the end of the year. Those who end a
 * year aged a began it aged a − 1, at any point of that age, so they survive with the life table's L(a) / L(a − 1).
 * The newborn survive with L(0).
 */
export function probabilitiesFromRates(rates: readonly number[], sex: Sex): Float64Array {
  const ageAtDeath = meanAgeAtInfantDeath(rates[0], sex);
  const infantDeaths = rates[0] / (1 + (1 - ageAtDeath) * rates[0]);
  const probabilities = new Float64Array(AGES);
  probabilities[0] = (1 - ageAtDeath) * infantDeaths;
  let survival = 1 - infantDeaths;
  let lived = 1 - probabilities[0];
  for (let age = 1; age < OLDEST_AGE; age++) {
    const livedNext = yearsLived(rates[age]);
    probabilities[age] = Math.min(1, Math.max(0, 1 - (survival * livedNext) / lived));
    [survival, lived] = [exp(-rates[age]), livedNext];
  }
  probabilities[OLDEST_AGE] = 1;
  return probabilities;
}

/** Deaths per person-year in a life table over consecutive ages. */
export function centralRate(rates: readonly number[]): number {
  let [alive, deaths, exposure] = [1, 0, 0];
  for (const rate of rates) {
    const lived = alive * yearsLived(rate);
    exposure += lived;
    deaths += lived * rate;
    alive *= exp(-rate);
  }
  return deaths / exposure;
}

/** The multiple of `shape` whose central rate is `rate`. */
export function scaledToRate(shape: readonly number[], rate: number): number[] {
  let rates = shape.some((value) => value > 0) ? [...shape] : shape.map(() => 1);
  if (rate === 0 || shape.length === 1) return shape.map(() => rate);
  for (let round = 0; round < 200; round++) {
    const factor = rate / centralRate(rates);
    rates = rates.map((value) => value * factor);
    if (Math.abs(factor - 1) < 1e-12) break;
  }
  return rates;
}

/** The part of a year of age that someone who enters it lives, under a constant hazard. */
function yearsLived(rate: number): number {
  return rate < 1e-5 ? 1 - rate / 2 + (rate * rate) / 6 : (1 - exp(-rate)) / rate;
}

/** In years, by the rule of Andreev and Kingkade (2015), which the Human Mortality Database uses. */
function meanAgeAtInfantDeath(rate: number, sex: Sex): number {
  if (sex === "male") {
    if (rate < 0.023) return 0.14929 - 1.99545 * rate;
    return rate < 0.08307 ? 0.02832 + 3.26021 * rate : 0.29915;
  }
  if (rate < 0.01724) return 0.14903 - 2.05527 * rate;
  return rate < 0.06891 ? 0.04667 + 3.88089 * rate : 0.31411;
}

import { exp } from "../../engine/maths/index.js";
import type { Table } from "../../io/table.js";
import type { ByGroup } from "../assumptions.js";
import { AGES } from "../dimensions.js";
import { total } from "../sums.js";
import { scaledProbabilities } from "./age-schedule.js";
import { type Band, bandOfEachGroup, IMMIGRANT_BACKGROUNDS, readBands } from "./bands.js";
import type { Columns } from "./cells.js";

export const YOUNGEST_MOTHER = 15;
export const OLDEST_MOTHER = 49;

/** The level and shape of a year's fertility among women who are not immigrants. */
export const FERTILITY_COLUMNS: Columns = {
  children: { least: 0, most: 10 },
  mean_age: { least: YOUNGEST_MOTHER, most: OLDEST_MOTHER },
  standard_deviation: { least: 1, most: 15 },
  skewness: { least: -1.5, most: 1.5 },
};

export function readRelativeFertility(table: Table): Band[] {
  return readBands(table, IMMIGRANT_BACKGROUNDS, "factor", { least: 0, most: 10 });
}

/**
 * Hadwiger's function with four parameters, cut to the fertile ages and scaled to sum to 1. It is the inverse Gaussian
 * density moved along the age axis, and is given here by the moments of the uncut curve, which a reader can judge.
 */
export function hadwiger(mean: number, standardDeviation: number, skewness: number): Float64Array {
  const density = new Float64Array(AGES);
  for (let age = YOUNGEST_MOTHER; age <= OLDEST_MOTHER; age++) {
    const score = (age - mean) / standardDeviation;
    // The distance from where the curve starts, as a share of the mean's distance.
    const distance = 1 + (score * skewness) / 3;
    if (distance > 0) density[age] = exp((-score * score) / (2 * distance)) / (distance * Math.sqrt(distance));
  }
  const sum = total(density);
  return density.map((value) => value / sum);
}

/** A function from a year's FERTILITY_COLUMNS to its birth probabilities. All groups have the same shape by age. */
export function birthProbabilitiesBy(relative: readonly Band[]): (fertility: readonly number[]) => ByGroup {
  const bandOfGroup = bandOfEachGroup(relative);
  return ([children, mean, standardDeviation, skewness]) => {
    const shape = hadwiger(mean, standardDeviation, skewness);
    const others = scaledProbabilities(shape, children);
    const immigrants = relative.map((band) => scaledProbabilities(shape, children * band.value));
    return bandOfGroup.map((band) => (band < 0 ? others : immigrants[band]));
  };
}

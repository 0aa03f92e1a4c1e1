import type { ProjectedYear } from "../projection/befinn.js";
import { AGES, sexAge } from "../projection/dimensions.js";

/** The sum over ages of births per woman in the year's mean population, as official statistics count it. */
export function totalFertilityRate({ births, atRisk, population }: ProjectedYear): number {
  let rate = 0;
  for (let age = 0; age < AGES; age++) {
    const cell = sexAge("female", age);
    if (births[age] > 0) rate += births[age] / ((atRisk[cell] + population[cell]) / 2);
  }
  return rate;
}

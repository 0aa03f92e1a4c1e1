import type { Stock } from "./assumptions.js";
import { SEX_AGES } from "./dimensions.js";

/** Residents by sex and age. */
export function sumOfGroups(stock: Stock): Float64Array {
  const sum = new Float64Array(SEX_AGES);
  for (const persons of stock) if (persons) for (let cell = 0; cell < SEX_AGES; cell++) sum[cell] += persons[cell];
  return sum;
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

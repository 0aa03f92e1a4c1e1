import { AGES } from "../../projection/dimensions.js";
import { sum } from "../numbers.js";

/**
 * The mean by age of consecutive years' rates, the oldest year first. The paper says only that the last year counts
 * most, so the weights 1, 2, 3 and so on are assumed. NaN is a missing rate, and an age with none stays NaN.
 */
export function weightedRecentMean(years: readonly Float64Array[]): Float64Array {
  return Float64Array.from({ length: AGES }, (_, age) => {
    const known = years.map((rates, index) => [rates[age], index + 1]).filter(([rate]) => !Number.isNaN(rate));
    return sum(known.map(([rate, weight]) => rate * weight)) / sum(known.map(([, weight]) => weight));
  });
}

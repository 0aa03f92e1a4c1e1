import type { Cell } from "../../io/cells.js";
import type { Term } from "../variables/expression.js";
import { KNOWN, NONZERO, SUM, SUMS_EACH } from "./count.js";
import type { TableSettings } from "./spec.js";

/** A term of a measure, with the place of its variable among the amounts that are counted. */
export interface CountedTerm extends Pick<Term, "statistic"> {
  readonly amount: number;
}

/** Rounding hides the noise of dividing by a sample size. Adding 0 turns -0 into 0. */
export function rounded(value: number, decimals: 3 | 6): Cell {
  const scale = decimals === 3 ? 1e3 : 1e6;
  return Number.isFinite(value) ? Math.round(value * scale) / scale + 0 : "";
}

export const isTooFew = (persons: number, { leastPersons }: TableSettings): boolean =>
  persons > 0 && persons < leastPersons;

/** What a cell shows of a measure. It is empty where there is nothing to divide by. */
export function figureOf(terms: readonly CountedTerm[], sums: readonly number[], settings: TableSettings): Cell {
  const values: number[] = [];
  for (const { amount, statistic } of terms) {
    const first = 1 + amount * SUMS_EACH;
    const [sum, known, nonzero] = [sums[first + SUM], sums[first + KNOWN], sums[first + NONZERO]];
    if (isTooFew(sums[0], settings) || isTooFew(known, settings) || isTooFew(nonzero, settings))
      return settings.missingCode;
    values.push(sum / (statistic === "sum" ? settings.sampleSize : statistic === "mean" ? known : nonzero));
  }
  if (values.length > 1) return rounded(values[0] / values[1], 6);
  return rounded(values[0], terms[0].statistic === "sum" ? 3 : 6);
}

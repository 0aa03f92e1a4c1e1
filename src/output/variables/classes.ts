import { formatNumber } from "../../io/cells.js";
import { changed, type Variable } from "./variable.js";

/** A number as a category. The first class is of the values below the first bound, and the last is open. */
export function inClasses(of: Variable, bounds: readonly number[], isOpen = true): Variable {
  const isWhole = of.whole === true && bounds.every(Number.isInteger);
  const labels = [`<${formatNumber(bounds[0])}`, ...classLabels(bounds, isWhole, isOpen)];
  return changed(of, { kind: "category", labels }, (values) => {
    // Neighbours often have the same value, as with age.
    let last = Number.NaN;
    let code = 0;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (Number.isNaN(value)) continue;
      if (value !== last) code = boundsReached(bounds, value);
      last = value;
      values[index] = code;
    }
  });
}

/** Such as `16-66`, `67` and `68+` for whole numbers, and `0-<0.5` for others. */
export function classLabels(bounds: readonly number[], isWhole: boolean, isOpen = true): string[] {
  return bounds.map((bound, index) => {
    const [from, next] = [formatNumber(bound), bounds[index + 1]];
    if (next === undefined) return isOpen ? `${from}+` : from;
    if (!isWhole) return `${from}-<${formatNumber(next)}`;
    return next === bound + 1 ? from : `${from}-${formatNumber(next - 1)}`;
  });
}

export function boundsReached(bounds: readonly number[], value: number): number {
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

import { OLDEST_AGE } from "../dimensions.js";
import { centralRate, scaledToRate } from "./life-table.js";
import { fitOldAge } from "./old-age.js";
import { isOpen, type Span, widthOf } from "./span.js";
import { splitMeans } from "./split.js";

/** From this age, a rate of zero only shows that few were exposed, and a table's last age is an open group. */
export const CENTENARIAN = 100;

/**
 * Central death rates at each age 0-119, from those of groups that start at age 0. NaN is a missing rate. The fitted
 * old-age curve stands in for missing rates, continues a table that ends early, and shapes the open group.
 */
export function singleAgeRates(allAges: readonly Span[], allRates: readonly number[]): number[] {
  const ages = allAges.filter(({ first }) => first < OLDEST_AGE);
  const lastKnown = allRates.findLast((rate) => !Number.isNaN(rate)) ?? 0;
  const top = ages[ages.length - 1];
  const mayBeOpen = isOpen(top) || widthOf(top) === 1;
  const fitted = fitOldAge(mayBeOpen ? ages.slice(0, -1) : ages, allRates);
  const curve = fitted ?? ((): number => lastKnown);
  const along = (first: number): number[] =>
    Array.from({ length: Math.max(0, OLDEST_AGE - first) }, (_, offset) => curve(first + offset));
  const rates = ages.map((span, index) => {
    const rate = allRates[index];
    if (!Number.isNaN(rate) && !(rate === 0 && span.first >= CENTENARIAN && fitted)) return rate;
    const isTail = span === top && mayBeOpen;
    return centralRate(along(span.first).slice(0, isTail ? undefined : widthOf(span)));
  });
  const topRate = rates[rates.length - 1];
  const tail = along(top.first);
  // An unmarked last age is often an open group. Its rate tells: it is nearer to that of the group than of the age.
  const looksOpen = top.first >= CENTENARIAN || topRate * topRate >= tail[0] * centralRate(tail);
  if (isOpen(top) || (mayBeOpen && looksOpen)) {
    return [...splitClosed(ages.slice(0, -1), rates.slice(0, -1)), ...scaledToRate(tail, topRate)];
  }
  return [...splitClosed(ages, rates), ...along(top.last + 1)].slice(0, OLDEST_AGE);
}

/** Infant mortality is kept out of the smoothing, since it is many times that of the next age. */
function splitClosed(ages: readonly Span[], rates: readonly number[]): number[] {
  const widths = ages.map(widthOf);
  if (widths.every((width) => width === 1)) return [...rates];
  if (ages[0].last === 0) return [rates[0], ...splitClosed(ages.slice(1), rates.slice(1))];
  // A group's rate weighs its younger ages more than a plain mean does. Each round smooths the plain means of the last.
  let groups = rates.map((rate) => [rate]);
  for (let round = 0; round < 3; round++) {
    const smooth = splitMeans(groups.map(plainMean), widths);
    groups = widths.map((width, index) => scaledToRate(smooth.splice(0, width), rates[index]));
  }
  return groups.flat();
}

function plainMean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

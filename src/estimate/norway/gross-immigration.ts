import { valuesAt } from "../../projection/defaults/spline.js";
import { total } from "../../projection/sums.js";
import { range } from "../../rules/range.js";
import { mean, sum } from "../numbers.js";
import { cohortResiduals } from "./cohorts.js";
import type { Given } from "./given.js";
import type { Observed } from "./observed.js";

/** Assumed: the part of a year's swing in net migration that comes from immigration, and not from emigration. */
const SWING_FROM_IMMIGRATION = 0.6;

/** A year's immigration by origin, where it is counted or lies in a period with a published mean. */
export function knownImmigration(observed: Observed, given: Given, year: number): number[] | undefined {
  if (observed.immigrations.years.includes(year)) {
    return Array.from(observed.immigrations.of(year), (persons) => 100 * Math.round(persons / 100));
  }
  const period = given.pastImmigration.find(({ at, values: [lastYear] }) => at <= year && year <= lastYear);
  if (!period) return undefined;
  const [lastYear, published] = period.values;
  const net = range(period.at, lastYear).map((each) => total(cohortResiduals(observed, each)));
  const swing = net[year - period.at] - mean(net);
  return splitByOrigin(given, year, published + SWING_FROM_IMMIGRATION * swing);
}

/** Shares a total between the origins as assumed, in whole tens. */
export function splitByOrigin(given: Given, year: number, persons: number): number[] {
  const [returning, ...weights] = valuesAt(given.origins, year);
  const foreign = Math.max(0, persons - returning);
  const parts = [returning, ...weights.map((weight) => (foreign * weight) / sum(weights))];
  return parts.map((part) => 10 * Math.round(part / 10));
}

import type { Spline } from "../../projection/defaults/spline.js";
import { GROUPS, isImmigrant, REST_OF_POPULATION } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import { sum } from "../numbers.js";
import type { CalibratedYear } from "./calibrate-year.js";
import { emigrationsOf } from "./emigration-levels.js";

/**
 * The population total says how many left, and the counts of immigrants say who. For each period that ends at a count,
 * this gives the emigration factor of the rest of the population as a multiple of that of immigrants. It is one step
 * of Newton's method from the multiples of `history`.
 */
export function fitEmigrationBalance(history: readonly CalibratedYear[], counts: Spline): (year: number) => number {
  let [from, earlierSurplus] = [Number.NEGATIVE_INFINITY, 0];
  const periods = counts.map(({ at: until, values: [count] }) => {
    const years = history.filter(({ projected }) => projected.year >= from && projected.year < until);
    const { stock, levels } = years[years.length - 1];
    const immigrants = stock.map((own, group) => (own && isImmigrant(GROUPS[group].background) ? total(own) : 0));
    const surplus = sum(immigrants) - count;
    const rest = sum(years.map((year) => emigrationsOf(REST_OF_POPULATION, year)));
    const others = sum(years.map(({ projected }) => total(projected.emigrations))) - rest;
    const moved = Math.max(-others / 2, Math.min(rest / 2, surplus - earlierSurplus));
    [from, earlierSurplus] = [until, surplus];
    const multiple = levels.emigrationFactors[0] / levels.emigrationFactors[1];
    return { until, multiple: (multiple * (1 - moved / rest)) / (1 + moved / others) };
  });
  return (year) => (periods.find(({ until }) => year < until) ?? periods[periods.length - 1]).multiple;
}

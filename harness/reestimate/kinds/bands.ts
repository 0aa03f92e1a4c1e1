import { rangeText, SEXES } from "../files/terms.js";
import type { Settings } from "../reestimation.js";

/** Whole years, both ends included. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Where a table gives one figure for several ages or years. No pool cuts through such a group. */
export interface Grouping {
  readonly ages: readonly Span[];
  readonly years: readonly Span[];
  /** Years that are not tested, since the table gives no figure for the part of their period that the run covers. */
  readonly unsettled?: readonly Span[];
}

export const NOT_GROUPED: Grouping = { ages: [], years: [] };

/**
 * A table in groups does not say what holds at each age and year. The harness reads it twice, smoothly and in steps,
 * and allows the model to differ from the smooth reading by this share of the gap between the two.
 */
export const SLACK_SHARE = 0.25;

/** The first year of life stands alone, since its rates are unlike those of the next. */
const AGE_EDGES = [0, 1, 10, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100];
const DECADE = 10;

export const isWithin = (spans: readonly Span[], value: number): boolean =>
  spans.some(({ first, last }) => value >= first && value <= last);

function bands(edges: readonly number[], groups: readonly Span[]): string[] {
  const ofGroups = groups.flatMap(({ first, last }) => [first, last + 1]).filter(Number.isFinite);
  const starts = [...new Set([...edges.filter((edge) => !isWithin(groups, edge)), ...ofGroups])];
  starts.sort((one, other) => one - other);
  return starts.map((first, index) => rangeText(first, (starts[index + 1] ?? Infinity) - 1));
}

/** The terms of the pools in which a level is tested: everyone, each sex, each sex in bands of age, and each decade. */
export function levelTerms({ parameters }: Settings, grouping: Grouping, sexes: readonly string[] = SEXES): string[] {
  const first = Math.floor(parameters.base_year / DECADE);
  const count = Math.max(1, Math.ceil(parameters.sim_end / DECADE) - first);
  const decades = Array.from({ length: count }, (_, index) => (first + index) * DECADE + 1);
  return [
    "constant",
    ...sexes.map((sex) => `sex=${sex}`),
    ...sexes.flatMap((sex) => bands(AGE_EDGES, grouping.ages).map((ages) => `sex=${sex} & age=${ages}`)),
    ...bands(decades, grouping.years).map((years) => `year=${years}`),
  ];
}

import { InputError } from "../../io/input-error.js";
import { YEAR } from "../../projection/defaults/cells.js";
import type { Span } from "../../projection/tables/span.js";
import { type ParameterChanges, pairsOf } from "../load-job.js";

/** The job whose `demographic_parameters` an estimate starts from, as for `mosart run`. */
export interface BaseJob {
  readonly job?: string;
  readonly set?: ParameterChanges;
}

const USUAL_LAST_YEAR = 2100;

/** The years that the paper's means cover. */
export const USUAL_MEAN_YEARS = 10;

export function wholeOption(name: string, value: number | string, least: number, most: number): number {
  const number = typeof value === "string" && /^\s*[+-]?\d+\s*$/.test(value) ? Number(value) : value;
  if (typeof number === "number" && Number.isInteger(number) && number >= least && number <= most) return number;
  throw new InputError(`give a whole number from ${least} to ${most}.`, { file: `${name} ${value}` });
}

/** "7" or "1990-2023". */
export function spanOption(name: string, value: number | string, least: number, most: number): Span {
  const [, first, last = first] = /^(\d+)(?:[-–](\d+))?$/.exec(String(value).trim()) ?? [];
  const span = { first: Number(first), last: Number(last) };
  if (span.first >= least && span.first <= span.last && span.last <= most) return span;
  const remedy = `give a whole number from ${least} to ${most}, or two with a hyphen between them and the lower first.`;
  throw new InputError(remedy, { file: `${name} ${value}` });
}

export function untilOption(value: number | string | undefined, lastObserved: number): number {
  return wholeOption("--until", value ?? Math.max(USUAL_LAST_YEAR, lastObserved + 1), lastObserved + 1, YEAR.most);
}

type Flag = string | number | boolean | readonly string[] | undefined;

/** The words of `mosart estimate`, from a library call or from the command line alike. */
export function commandOf(
  start: readonly string[],
  flags: Readonly<Record<string, Flag>>,
  { job, set = [] }: BaseJob = {},
): string[] {
  const words = Object.entries<Flag>({ ...flags, job, set: pairsOf(set) }).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? [`--${name}`] : [value].flat().flatMap((each) => [`--${name}`, String(each)]);
  });
  return ["mosart", "estimate", ...start, ...words];
}

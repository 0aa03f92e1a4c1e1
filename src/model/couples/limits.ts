import { InputError } from "../../io/input-error.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";

const FILE = "couples/limits.csv";
const AGE = [12, OLDEST_AGE - 1] as const;

const RANGES = {
  youngest_woman: AGE,
  oldest_woman: AGE,
  youngest_man: AGE,
  age_tolerance: [0, 30],
  entrant_union_age: AGE,
} as const;

export type Limits = Readonly<Record<keyof typeof RANGES, number>>;

/** The ages within which unions are formed. */
export function readLimits(files: ParameterFiles): Limits {
  const limits = files.figures(FILE, RANGES);
  const { file } = files.table(FILE);
  const broken = Object.entries(limits).find(([, value]) => !Number.isInteger(value));
  if (broken) throw new InputError(`${broken[0]} must be a whole number of years, not ${broken[1]}.`, { file });
  for (const name of ["oldest_woman", "entrant_union_age"] as const) {
    if (limits[name] < limits.youngest_woman)
      throw new InputError(`${name} is below youngest_woman. Raise the one or lower the other.`, { file });
  }
  return limits;
}

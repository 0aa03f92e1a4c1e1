import type { ByGroup } from "../../projection/assumptions.js";

/** The projection's groups, joined into classes where they leave at the same rates. */
export interface EmigrantClasses {
  readonly count: number;
  readonly ofGroup: readonly number[];
}

export function emigrantClasses(probabilities: ByGroup): EmigrantClasses {
  const schedules = [...new Set(probabilities)];
  return { count: schedules.length, ofGroup: probabilities.map((schedule) => schedules.indexOf(schedule)) };
}

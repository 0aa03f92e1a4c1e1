import type { Attained, Cohort, SerialContext } from "../../engine/index.js";
import { EMIGRATION } from "./emigration.js";

/** By cohort code: the families' members and the quota of those who are alone, and how many left. */
export type Outcomes = ReadonlyMap<number, { readonly after: number; readonly drawn: number }>;

/** A cohort's shortfall is negative where more than its number are to leave. A year's shortfalls sum to the total's. */
export function reportEmigration(
  context: SerialContext<unknown>,
  cohorts: readonly Cohort[],
  aligned: ReadonlyMap<number, Attained | undefined>,
  outcomes: Outcomes,
): void {
  for (const { code, status, sex, age, size } of cohorts) {
    const attained = aligned.get(code);
    if (!attained && !outcomes.has(code)) continue;
    const { after = 0, drawn = 0 } = outcomes.get(code) ?? {};
    const target = attained?.targets[0] ?? 0;
    context.recordAlignment("emigration", {
      year: context.year,
      group: `${status} ${sex} ${age}`,
      outcome: EMIGRATION,
      persons: size,
      target,
      before: attained?.before[0] ?? 0,
      after,
      drawn,
      shortfall: Math.abs(target - after) > context.limits.tolerance ? target - after : 0,
      shift: attained?.shifts[0] ?? 0,
      iterations: attained?.iterations ?? 0,
    });
  }
}

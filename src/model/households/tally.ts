import type { Cohort, Lot, SerialContext } from "../../engine/index.js";

/**
 * A whole number for each row of these cohorts, starting at 0 and lasting for the step. Links lead from children to
 * parents only, so a parent learns of the children through this. Threads must change it with `Atomics`.
 */
export function tallyByRow({ arena }: Pick<SerialContext, "arena">, cohorts: readonly Cohort[]): Lot {
  const lot = arena.take(
    cohorts.reduce((rows, { end }) => Math.max(rows, end), 0),
    4,
  );
  const values = arena.integers(lot);
  for (const { start, end } of cohorts) values.fill(0, start, end);
  return lot;
}

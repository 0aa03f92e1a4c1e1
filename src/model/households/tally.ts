import type { Cohort, Lot, SerialContext } from "../../engine/index.js";

type Context = Pick<SerialContext, "arena">;

/** Room for `width` whole numbers for each row of these cohorts. It lasts for the step, and is not cleared. */
export function roomByRow({ arena }: Context, cohorts: readonly Cohort[], width = 1): Lot {
  return arena.take(width * cohorts.reduce((rows, { end }) => Math.max(rows, end), 0), 4);
}

/**
 * A whole number for each row of these cohorts, starting at 0. Links lead from children to parents only, so a parent
 * learns of the children through this. Threads must change it with `Atomics`.
 */
export function tallyByRow(context: Context, cohorts: readonly Cohort[]): Lot {
  const lot = roomByRow(context, cohorts);
  const values = context.arena.integers(lot);
  for (const { start, end } of cohorts) values.fill(0, start, end);
  return lot;
}

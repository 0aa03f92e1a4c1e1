/** The log of 1.28 basic amounts. */
const BEND = 0.25;

/** An income of exactly one basic amount would unbend to minus infinity, and so counts as one of 1.03. */
const LEAST_UNBENT = 0.03;

/** Work means at least one basic amount. The lowest logs are bent smoothly towards 0, where a floor would heap them. */
export function bent(logEarnings: number): number {
  return logEarnings >= BEND ? logEarnings : (BEND * BEND) / (2 * BEND - logEarnings);
}

/** The inverse, for observed incomes. Without it, everyone with a low prediction would seem to have a high residual. */
export function unbent(logIncome: number): number {
  return logIncome >= BEND ? logIncome : 2 * BEND - (BEND * BEND) / Math.max(LEAST_UNBENT, logIncome);
}

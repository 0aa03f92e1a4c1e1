import type { Kroner, Rules } from "../book/names.js";
import { guaranteeLevel, minimumLevel, SINGLE } from "./levels.js";

/** The yearly pension from a stock: a basis pension over the ratio number, or a balance over the divisor (§§ 19-10, 20-14). */
export function drawn(stock: Kroner, grade: number, divisor: number): Kroner {
  return (grade * stock) / divisor;
}

/** The stock that a pension in payment and the part not drawn stand for today (folketrygdloven §§ 19-12, 20-16). */
export function stockOf(inPayment: Kroner, notDrawn: Kroner, divisor: number): Kroner {
  return inPayment * divisor + notDrawn;
}

/** What a pension must reach to be drawn before the normal age (folketrygdloven §§ 19-11, 19-15, 20-15). */
export function earlyWithdrawalThreshold(newSystemShare: number, rules: Rules): Kroner {
  return (1 - newSystemShare) * minimumLevel(SINGLE, rules) + newSystemShare * guaranteeLevel(SINGLE, rules);
}

/** The pension that the test counts: the part that is not drawn now counts as drawn at the normal age. */
export function testedPension(stock: Kroner, grade: number, divisor: number, divisorAt67: number): Kroner {
  return drawn(stock, grade, divisor) + drawn(stock, 1 - grade, divisorAt67);
}

import { meanOfBest } from "../benefits/disability.js";
import type { Kroner, Rules } from "../book/names.js";

/** New public AFP from a balance, or from an addition to it (lov om AFP for medlemmer av Statens pensjonskasse §§ 10-12). */
export function publicAfp(balance: Kroner, divisor: number, { afp, accrual }: Pick<Rules, "afp" | "accrual">): Kroner {
  return accrual.rate > 0 ? (balance * afp.publicRate) / accrual.rate / divisor : 0;
}

/** The income that old AFP replaces, from five years in basic amounts (forskrift 2010-11-30-1493 § 2). */
export function previousIncome(incomes: ArrayLike<number>, { g, afp, disability }: Rules): Kroner {
  return Math.ceil((g * meanOfBest(incomes, disability.bestYears, afp.oldIncomeCeiling)) / 1000) * 1000;
}

/** The share of old AFP that is left after earnings, rounded up to a whole per cent (forskrift 2010-11-30-1493 § 3). */
export function shareAfterEarnings(earnings: Kroner, previous: Kroner, { g, afp }: Rules): number {
  if (earnings <= afp.oldTolerance * g) return 1;
  return earnings >= previous ? 0 : Math.ceil(100 * (1 - earnings / previous) - 1e-9) / 100;
}

/** The share of the national pension that fits under old AFP's cap. The AFP supplement comes on top (§ 3). */
export function shareUnderCap(pension: Kroner, previous: Kroner, { afp }: Rules): number {
  return pension > afp.oldCap * previous ? (afp.oldCap * previous) / pension : 1;
}

/** Old AFP: an early pension until the normal age, made from the unreformed `pension` with future points. */
export function oldAfp(pension: Kroner, previous: Kroner, earnings: Kroner, rules: Rules): Kroner {
  return (
    (pension * shareUnderCap(pension, previous, rules) + rules.afp.oldSupplement) *
    shareAfterEarnings(earnings, previous, rules)
  );
}

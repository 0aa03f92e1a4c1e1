import type { Kroner, Rules } from "../book/names.js";
import { between, rounded } from "../rounding.js";
import { positive } from "../unbranched.js";

/** Net wealth as it is assessed, from market values (skatteloven §§ 4-10, 4-12). `other` is net of debt. */
export function taxableWealth(home: Kroner, shares: Kroner, other: Kroner, { wealth }: Rules): Kroner {
  const dear = positive(home - wealth.dearHomeFrom);
  return wealth.homeShare * (home - dear) + wealth.dearHomeShare * dear + wealth.sharesShare * shares + other;
}

/** Wealth tax (formuesskatt), state and municipal. Spouses are assessed together, with both thresholds doubled. */
export function wealthTax(taxable: Kroner, persons: number, { wealth }: Rules): Kroner {
  const second = wealth.step2From * persons;
  return rounded(
    wealth.step1Rate * between(taxable, wealth.step1From * persons, second) +
      wealth.step2Rate * positive(taxable - second),
  );
}

/** A person's net wealth at market value up to which there is no tax, however it is held. */
export function untaxedWealth({ wealth }: Rules): Kroner {
  const isAssessedHigher = Math.max(wealth.homeShare, wealth.dearHomeShare, wealth.sharesShare) > 1;
  return isAssessedHigher ? 0 : Math.min(wealth.step1From, wealth.step2From);
}

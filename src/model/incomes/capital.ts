import { type Kroner, positive, type Rules, taxableDividends, taxableWealth, wealthTax } from "../../rules/index.js";
import type { IncomeFigures } from "./parameters.js";

/** Wealth beyond the home is held in shares and deposits. What wealth lacks of the home's value is a mortgage. */
export function mortgageOn(home: number, wealth: number): number {
  return positive(home - wealth);
}

function yieldOfSavings({ shares_share, dividend_yield, deposit_rate }: IncomeFigures): number {
  return shares_share * dividend_yield + (1 - shares_share) * deposit_rate;
}

export function capitalIncomeOn(home: number, wealth: number, figures: IncomeFigures): number {
  return positive(wealth - home) * yieldOfSavings(figures) - mortgageOn(home, wealth) * figures.mortgage_rate;
}

/** Capital income as it enters ordinary income, where dividends count for more than interest. */
export function taxableCapitalIncome(income: Kroner, figures: IncomeFigures, rules: Rules): Kroner {
  const dividends = (positive(income) * figures.shares_share * figures.dividend_yield) / (yieldOfSavings(figures) || 1);
  return income - dividends + taxableDividends(dividends, rules);
}

/** The wealth tax of one person, or of two spouses on the sums of their homes and of their wealth. */
export function wealthTaxOn(
  home: Kroner,
  wealth: Kroner,
  persons: number,
  figures: IncomeFigures,
  rules: Rules,
): Kroner {
  const shares = figures.shares_share * positive(wealth - home);
  return wealthTax(taxableWealth(home, shares, wealth - home - shares, rules), persons, rules);
}

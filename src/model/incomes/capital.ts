import { type Kroner, type Rules, taxableDividends, taxableWealth, wealthTax } from "../../rules/index.js";
import type { IncomeFigures } from "./parameters.js";

/** Wealth beyond the home is held in shares and deposits. What wealth lacks of the home's value is a mortgage. */
export function mortgageOn(home: number, wealth: number): number {
  return Math.max(0, home - wealth);
}

function yieldOfSavings({ shares_share, dividend_yield, deposit_rate }: IncomeFigures): number {
  return shares_share * dividend_yield + (1 - shares_share) * deposit_rate;
}

export function capitalIncomeOn(home: number, wealth: number, figures: IncomeFigures): number {
  return (wealth - home) * (wealth > home ? yieldOfSavings(figures) : figures.mortgage_rate);
}

/** Capital income as it enters ordinary income, where dividends count for more than interest. */
export function taxableCapitalIncome(income: Kroner, figures: IncomeFigures, rules: Rules): Kroner {
  if (income <= 0) return income;
  const dividends = (income * figures.shares_share * figures.dividend_yield) / yieldOfSavings(figures);
  return income - dividends + taxableDividends(dividends, rules);
}

/** The wealth tax of one person, or of two spouses on the sums of their homes and of their wealth. */
export function wealthTaxOn(
  home: Kroner,
  wealth: Kroner,
  persons: 1 | 2,
  figures: IncomeFigures,
  rules: Rules,
): Kroner {
  const shares = figures.shares_share * Math.max(0, wealth - home);
  return wealthTax(taxableWealth(home, shares, wealth - home - shares, rules), persons, rules);
}

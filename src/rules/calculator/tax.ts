import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import {
  bracketTax,
  minimumDeduction,
  ordinaryTax,
  pensionCredit,
  socialSecurityContribution,
  type Taxpayer,
  taxableDividends,
  withholdingTax,
} from "../tax/income-tax.js";
import { taxableWealth, wealthTax } from "../tax/wealth-tax.js";
import type { Household } from "./description.js";
import { ageIn } from "./history.js";
import type { Situation } from "./situation.js";

export function incomeTaxOf(
  { sheet, person, month }: Situation,
  income: Pick<Taxpayer, "wage" | "pension" | "pensionShare">,
  benefits: Kroner,
): Kroner {
  const rules = sheet.inYear(yearOf(month));
  if (person.abroad)
    return sheet.step(
      "Withholding tax",
      withholdingTax(benefits, rules),
      "rate × what is paid abroad",
      "kildeskatt, as recalled",
      { benefits },
    );
  const dividends =
    person.dividends &&
    sheet.step(
      "Dividends as taxed",
      taxableDividends(person.dividends, rules),
      "factor × dividends above the risk-free return",
      "skatteloven § 10-11",
      { dividends: person.dividends },
    );
  const payer = { ...income, age: ageIn(person, yearOf(month)), capitalIncome: person.capitalIncome + dividends };
  const { wage, pension, pensionShare, capitalIncome, age } = payer;
  sheet.step(
    "Minimum deduction",
    minimumDeduction(payer, rules),
    "a share of wage and of pension, each up to a limit",
    "skatteloven § 6-32",
    { wage, pension },
  );
  const tax =
    sheet.step(
      "Ordinary tax",
      ordinaryTax(payer, rules),
      "rate × (income + capital income − minimum deduction − personal allowance)",
      "skatteloven § 15-4",
      { capitalIncome },
    ) +
    sheet.step(
      "Bracket tax",
      bracketTax(payer, rules),
      "each rate × its slice of wage and pension",
      "the yearly tax resolution",
    ) +
    sheet.step(
      "Social-security contribution",
      socialSecurityContribution(payer, rules),
      "rates × wage and pension, phased in above the floor",
      "folketrygdloven § 23-3",
      { age },
    );
  if (pensionShare === 0) return tax;
  return (
    tax -
    sheet.step(
      "Pension credit",
      pensionCredit(payer, tax, rules),
      "the maximum − rates × pension above the thresholds, all scaled by the grade; at most the tax",
      "skatteloven § 16-1",
      { grade: pensionShare },
    )
  );
}

/** Resident spouses are assessed together, and each bears half. */
export function wealthTaxOf({ sheet, person, month }: Situation, household: Household): Kroner {
  const residents = household.filter(({ abroad }) => !abroad);
  if (person.abroad || residents.every(({ wealth }) => Object.values(wealth).every((value) => value === 0))) return 0;
  const [home, shares, other] = (["home", "shares", "other"] as const).map((kind) =>
    residents.reduce((sum, { wealth }) => sum + wealth[kind], 0),
  );
  const [rules, persons] = [sheet.inYear(yearOf(month)), residents.length === 2 ? (2 as const) : (1 as const)];
  const taxable = sheet.step(
    "Taxable wealth",
    taxableWealth(home, shares, other, rules),
    "the assessed shares of home and shares + other wealth net of debt",
    "skatteloven §§ 4-10, 4-12",
    { home, shares, other },
  );
  return sheet.step(
    "Wealth tax",
    wealthTax(taxable, persons, rules) / persons,
    "rates × wealth above the thresholds, which are doubled for spouses, / persons",
    "the yearly tax resolution §§ 2-1, 2-3",
    { persons },
  );
}

import type { Kroner, Rules } from "../book/names.js";
import { between, rounded } from "../rounding.js";
import { lesser, positive } from "../unbranched.js";

/** One resident's year. Disability benefit and the allowances count as wage. */
export interface Taxpayer {
  age: number;
  wage: Kroner;
  pension: Kroner;
  /** Net of interest paid. */
  capitalIncome: Kroner;
  /** The grade of national old-age pension or old AFP, times the share of the year that it was drawn. */
  pensionShare: number;
}

/** The minimum deduction (minstefradrag), skatteloven § 6-32. */
export function minimumDeduction({ wage, pension }: Taxpayer, { deduction }: Rules): Kroner {
  return lesser(
    deduction.wageMax,
    deduction.wageRate * wage + lesser(deduction.pensionMax, deduction.pensionRate * pension),
  );
}

/** Tax on ordinary income (skatt på alminnelig inntekt), skatteloven § 15-4. */
export function ordinaryTax(person: Taxpayer, rules: Rules): Kroner {
  const income = person.wage + person.pension + person.capitalIncome - minimumDeduction(person, rules);
  return rounded(rules.tax.ordinaryRate * positive(income - rules.tax.personalAllowance));
}

/** Bracket tax (trinnskatt) on personal income. */
export function bracketTax({ wage, pension }: Taxpayer, { bracket }: Rules): Kroner {
  const income = wage + pension;
  const lower =
    bracket.rate1 * between(income, bracket.from1, bracket.from2) +
    bracket.rate2 * between(income, bracket.from2, bracket.from3);
  const upper =
    bracket.rate3 * between(income, bracket.from3, bracket.from4) +
    bracket.rate4 * between(income, bracket.from4, bracket.from5);
  return rounded(lower + upper + bracket.rate5 * positive(income - bracket.from5));
}

/** The social-security contribution (trygdeavgift), folketrygdloven § 23-3. */
export function socialSecurityContribution({ age, wage, pension }: Taxpayer, { socialSecurity }: Rules): Kroner {
  const { firstAge, lastAge, wageRate, pensionRate, phaseInRate, floor } = socialSecurity;
  const full = (age >= firstAge && age <= lastAge ? wageRate : pensionRate) * wage + pensionRate * pension;
  return rounded(lesser(full, phaseInRate * positive(wage + pension - floor)));
}

/** The pension tax credit (skattefradrag for pensjonsinntekt), skatteloven § 16-1. It is never more than the tax. */
export function pensionCredit(
  { pension, pensionShare }: Taxpayer,
  tax: Kroner,
  { pensionCredit: credit }: Rules,
): Kroner {
  const second = credit.step2From * pensionShare;
  const lost =
    credit.step1Rate * between(pension, credit.step1From * pensionShare, second) +
    credit.step2Rate * positive(pension - second);
  return lesser(tax, rounded(positive(credit.max * pensionShare - lost)));
}

/** What income tax is made of. The credit is taken from the other three. */
export interface IncomeTaxParts {
  ordinary: Kroner;
  bracket: Kroner;
  socialSecurity: Kroner;
  credit: Kroner;
}

/** The fractions tell the compiler from the start that these need not be whole numbers. */
export const newTaxParts = (): IncomeTaxParts => ({ ordinary: 0.5, bracket: 0.5, socialSecurity: 0.5, credit: 0.5 });

const unusedParts = newTaxParts();

/** Income tax and contribution after the credit. It fills in `parts`, if they are given. */
export function incomeTax(person: Taxpayer, rules: Rules, parts: IncomeTaxParts = unusedParts): Kroner {
  parts.ordinary = ordinaryTax(person, rules);
  parts.bracket = bracketTax(person, rules);
  parts.socialSecurity = socialSecurityContribution(person, rules);
  const tax = parts.ordinary + parts.bracket + parts.socialSecurity;
  parts.credit = person.pensionShare > 0 ? pensionCredit(person, tax, rules) : 0;
  return tax - parts.credit;
}

/** Dividends above the risk-free return, as they enter ordinary income (skatteloven § 10-11). */
export function taxableDividends(dividends: Kroner, { tax }: Rules): Kroner {
  return tax.dividendFactor * dividends;
}

/** The tax on a pension that is paid abroad (kildeskatt). */
export function withholdingTax(pension: Kroner, { tax }: Rules): Kroner {
  return rounded(tax.withholdingRate * pension);
}

/** The employer's contribution (arbeidsgiveravgift), at the rate of zone I. */
export function employerContribution(pay: Kroner, { employer }: Rules): Kroner {
  return employer.rateZone1 * pay + employer.extraRate * positive(pay - employer.extraFrom);
}

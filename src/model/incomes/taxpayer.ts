import type { Taxpayer } from "../../rules/index.js";
import { CHILD_SCHEME, OLD_AFP } from "../pensions/account.js";
import { oldAfpShare } from "../pensions/payments/afp.js";
import { FULL_GRADE } from "../pensions/payments/claim.js";
import { livedShare, shareAfter } from "../pensions/payments/retirement-scope.js";
import type { Scope } from "../pensions/person.js";
import { taxableCapitalIncome } from "./capital.js";
import { transfersTo } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

/** The fractions tell the compiler from the start that these are not whole numbers. */
export const newTaxpayer = (age: number): Taxpayer => ({
  age,
  wage: 0.5,
  pension: 0.5,
  capitalIncome: 0.5,
  pensionShare: 0.5,
});

/** Describes a resident's year to the tax law, in the year's own kroner. */
export function describeTaxpayer(
  taxpayer: Taxpayer,
  scope: Scope,
  row: number,
  capitalIncome: number,
  figures: IncomeFigures,
): void {
  const { account, person, rules, toKroner } = scope;
  const likeWage = account.benefitScheme[row] === CHILD_SCHEME ? 0 : account.benefit[row];
  taxpayer.wage = (person.labourIncome[row] + likeWage) * toKroner;
  taxpayer.pension = (transfersTo(account, row) - likeWage) * toKroner;
  taxpayer.capitalIncome = taxableCapitalIncome(capitalIncome * toKroner, figures, rules);
  taxpayer.pensionShare = taxpayer.pension > 0 ? creditedShare(scope, row) : 0;
}

/** The share of a full year's full pension that gives the credit: old-age pension by its grade, and old AFP before it. */
function creditedShare(scope: Scope, row: number): number {
  const { account } = scope;
  const drawn = account.oldAge[row] > 0 ? shareAfter(scope, account.startAge[row] / 12) : 0;
  const early = account.afpScheme[row] === OLD_AFP && account.afp[row] > 0 ? oldAfpShare(scope, row, 1 - drawn) : 0;
  return livedShare(scope) * ((drawn * account.grade[row]) / FULL_GRADE + early);
}

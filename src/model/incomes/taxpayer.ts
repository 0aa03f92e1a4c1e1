import type { Taxpayer } from "../../rules/index.js";
import { CHILD_SCHEME, OLD_AFP } from "../pensions/account.js";
import { oldAfpShare } from "../pensions/payments/afp.js";
import { FULL_GRADE } from "../pensions/payments/claim.js";
import { livedShare, shareAfter } from "../pensions/payments/retirement-scope.js";
import type { Scope } from "../pensions/person.js";
import { taxableCapitalIncome } from "./capital.js";
import { transfersTo } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

/** Describes a resident's year to the tax law, in the year's own kroner. Each call overwrites the last one's result. */
export type DescribeTaxpayer = (row: number, capitalIncome: number) => Taxpayer;

export function taxpayersIn(scope: Scope, figures: IncomeFigures): DescribeTaxpayer {
  const { account, person, cohort, rules, toKroner } = scope;
  const taxpayer: Taxpayer = { age: cohort.age, wage: 0, pension: 0, capitalIncome: 0, pensionShare: 0 };
  return (row, capitalIncome) => {
    const likeWage = account.benefitScheme[row] === CHILD_SCHEME ? 0 : account.benefit[row];
    taxpayer.wage = (person.labourIncome[row] + likeWage) * toKroner;
    taxpayer.pension = (transfersTo(account, row) - likeWage) * toKroner;
    taxpayer.capitalIncome = taxableCapitalIncome(capitalIncome * toKroner, figures, rules);
    taxpayer.pensionShare = taxpayer.pension > 0 ? creditedShare(scope, row) : 0;
    return taxpayer;
  };
}

/** The share of a full year's full pension that gives the credit: old-age pension by its grade, and old AFP before it. */
function creditedShare(scope: Scope, row: number): number {
  const { account } = scope;
  const drawn = account.oldAge[row] > 0 ? shareAfter(scope, account.startAge[row] / 12) : 0;
  const early = account.afpScheme[row] === OLD_AFP && account.afp[row] > 0 ? oldAfpShare(scope, row, 1 - drawn) : 0;
  return livedShare(scope) * ((drawn * account.grade[row]) / FULL_GRADE + early);
}

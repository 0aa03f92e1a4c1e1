import { defineUpdate, NOBODY, type Step } from "../../engine/index.js";
import { incomeTax, withholdingTax } from "../../rules/index.js";
import { MARRIED } from "../couples/attributes.js";
import { sameCountry } from "../households/relatives.js";
import { livesAbroad, PERSON_ATTRIBUTES, type Scope, scopeOf } from "../pensions/person.js";
import { capitalIncomeOn, wealthTaxOn } from "./capital.js";
import { fieldsOf, type IncomeSystem, type Ledger, paymentsOf, transfersTo } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";
import { taxpayersIn } from "./taxpayer.js";

/** Capital income, tax and disposable income. They rest on the wealth that the year began with, and its inheritance. */
export function taxes(systems: readonly IncomeSystem[], figures: IncomeFigures): Step {
  return defineUpdate({
    name: "incomes.taxes",
    cohorts: { status: ["resident", "abroad", "dead"] },
    reads: [...PERSON_ATTRIBUTES, ...paymentsOf(systems), ...fieldsOf(systems, "wealth", "home")],
    writes: fieldsOf(systems, "capitalIncome", "incomeTax", "wealthTax", "disposableIncome"),
    apply(context) {
      for (const system of systems)
        taxCohort(scopeOf(system.pensions, context), system.ledgerIn(context.columns), figures);
    },
  });
}

/** Whether the person is taxed as an emigrant. The cohort of the year's dead no longer says where they lived. */
export function isTaxedAbroad({ cohort, person }: Scope, row: number): boolean {
  return cohort.status === "dead" ? livesAbroad(person, row) : cohort.status === "abroad";
}

function taxCohort(scope: Scope, ledger: Ledger, figures: IncomeFigures): void {
  const { cohort, account, person, rules, toKroner } = scope;
  const taxpayerAt = taxpayersIn(scope, figures);
  const isResident = cohort.status === "resident";
  for (let row = cohort.start; row < cohort.end; row++) {
    const transfers = transfersTo(account, row);
    const income = person.labourIncome[row] + transfers;
    const owns = isResident && ledger.wealth[row] > 0;
    const capital = owns ? Math.round(capitalIncomeOn(ledger.home[row], ledger.wealth[row], figures)) : 0;
    let kroner = 0;
    if (!isResident && isTaxedAbroad(scope, row)) kroner = withholdingTax(transfers * toKroner, rules);
    else if (income > 0 || capital > 0) kroner = incomeTax(taxpayerAt(row, capital), rules);
    const onIncome = Math.round(kroner / toKroner);
    const onWealth = owns ? Math.round(ownWealthTax(scope, ledger, row, figures) / toKroner) : 0;
    ledger.capitalIncome[row] = capital;
    ledger.incomeTax[row] = onIncome;
    ledger.wealthTax[row] = onWealth;
    ledger.disposableIncome[row] = Math.round(income) + capital - onIncome - onWealth;
  }
}

/** Spouses who live together are assessed jointly, and share the tax as they share the wealth. Cohabitants are not. */
function ownWealthTax(scope: Scope, { home, wealth }: Ledger, row: number, figures: IncomeFigures): number {
  const { person, people, cohort, rules, toKroner } = scope;
  const spouse = person.maritalStatus[row] === MARRIED ? person.partner[row] : NOBODY;
  if (spouse === NOBODY || !sameCountry(cohort.code, people.cohortOf(spouse)))
    return wealthTaxOn(home[row] * toKroner, wealth[row] * toKroner, 1, figures, rules);
  const other = people.rowOf(spouse);
  const both = wealth[row] + wealth[other];
  return (wealthTaxOn((home[row] + home[other]) * toKroner, both * toKroner, 2, figures, rules) * wealth[row]) / both;
}

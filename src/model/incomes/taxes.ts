import { type CohortContext, defineStep, type Step } from "../../engine/index.js";
import { employerContribution, incomeTax, nearest, newTaxParts, withholdingTax } from "../../rules/index.js";
import { livesAbroad, PERSON_ATTRIBUTES, type Person, type Scope, scopeOf } from "../pensions/person.js";
import { capitalIncomeOn } from "./capital.js";
import { fieldsOf, type IncomeSystem, type Ledger, paymentsOf, transfersTo } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";
import {
  collect,
  collectIncomeTax,
  EMPLOYER,
  noRevenue,
  REVENUE,
  type Revenue,
  WEALTH,
  WITHHOLDING,
} from "./revenue.js";
import { describeTaxpayer, newTaxpayer } from "./taxpayer.js";
import { jointlyAssessed, taxWealth } from "./wealth-tax.js";

/** Capital income, tax and disposable income. They rest on the wealth that the year began with, and its inheritance. */
export function taxes(systems: readonly IncomeSystem[], figures: IncomeFigures): Step {
  function assess(context: CohortContext<Person>): Revenue[] {
    const { status, start, end } = context.cohort;
    const spouses = status === "resident" ? jointlyAssessed(context) : undefined;
    return systems.map((system) => {
      const scope = scopeOf(system.pensions, context);
      const ledger = system.ledgerIn(context.columns);
      ledger.wealthTax.fill(0, start, end);
      if (spouses) taxWealth(scope, ledger, spouses, figures);
      return taxIncomes(scope, ledger, figures);
    });
  }

  return defineStep({
    name: "incomes.taxes",
    reads: [...PERSON_ATTRIBUTES, ...paymentsOf(systems), ...fieldsOf(systems, "wealth", "home")],
    writes: fieldsOf(systems, "capitalIncome", "incomeTax", "wealthTax", "disposableIncome"),
    passes: { assess },
    async run(driver) {
      const cohorts = await driver.visit("assess", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      systems.forEach(({ pensions }, index) => {
        const total = noRevenue().map((_, cell) => cohorts.reduce((sum, cohort) => sum + cohort[index][cell], 0));
        driver.record(REVENUE, [driver.year, pensions.number, ...total]);
      });
    },
  });
}

function taxIncomes(scope: Scope, ledger: Ledger, figures: IncomeFigures): Revenue {
  const { cohort, account, person, rules, toKroner } = scope;
  const { start, end, status } = cohort;
  const revenue = noRevenue();
  const [taxpayer, parts] = [newTaxpayer(cohort.age), newTaxParts()];
  for (let row = start; row < end; row++) {
    const transfers = transfersTo(account, row);
    const earnings = person.labourIncome[row];
    const owns = status === "resident" && ledger.wealth[row] > 0;
    const capital = owns ? nearest(capitalIncomeOn(ledger.home[row], ledger.wealth[row], figures)) : 0;
    let tax = 0;
    // The cohort of the year's dead no longer says where they lived.
    if (status === "dead" ? livesAbroad(person, row) : status === "abroad") {
      tax = nearest(withholdingTax(transfers * toKroner, rules) / toKroner);
      collect(revenue, WITHHOLDING, tax * toKroner);
    } else if (earnings + transfers > 0 || capital > 0) {
      describeTaxpayer(taxpayer, scope, row, capital, figures);
      tax = nearest(incomeTax(taxpayer, rules, parts) / toKroner);
      collectIncomeTax(revenue, parts);
      collect(revenue, EMPLOYER, employerContribution(earnings * toKroner, rules));
    }
    collect(revenue, WEALTH, ledger.wealthTax[row] * toKroner);
    ledger.capitalIncome[row] = capital;
    ledger.incomeTax[row] = tax;
    ledger.disposableIncome[row] = nearest(earnings + transfers) + capital - tax - ledger.wealthTax[row];
  }
  return revenue;
}

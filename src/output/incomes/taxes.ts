import { type CohortContext, defineStep, type Step } from "../../engine/index.js";
import { fieldsOf, type IncomeSystem, type Ledger, paymentsOf } from "../../model/incomes/ledger.js";
import type { IncomeFigures } from "../../model/incomes/parameters.js";
import { isTaxedAbroad } from "../../model/incomes/taxes.js";
import { taxpayersIn } from "../../model/incomes/taxpayer.js";
import { PERSON_ATTRIBUTES, type Person, type Scope, scopeOf } from "../../model/pensions/person.js";
import {
  bracketTax,
  employerContribution,
  ordinaryTax,
  pensionCredit,
  socialSecurityContribution,
} from "../../rules/index.js";
import { roundedPersons, type TableLayout } from "../result-table.js";

export const TAX_TABLE: TableLayout = {
  title: "The year's taxes in kroner, and all who paid them. The pension credit is negative",
  columns: ["year", "pension_system", "tax", "payers", "revenue", "revenue_nominal"],
};

const KINDS = ["ordinary", "bracket", "social_security", "pension_credit", "withholding", "wealth", "employer"];
const [ORDINARY, BRACKET, SOCIAL_SECURITY, CREDIT, WITHHOLDING, WEALTH, EMPLOYER] = KINDS.keys();

/** By kind: payers, and then the year's own kroner. The parts of income tax are worked out anew, to spare their columns. */
function count(scope: Scope, ledger: Ledger, figures: IncomeFigures): Float64Array {
  const { cohort, person, rules, toKroner } = scope;
  const taxpayerAt = taxpayersIn(scope, figures);
  const sums = new Float64Array(2 * KINDS.length);
  const add = (kind: number, kroner: number): number => {
    if (kroner !== 0) sums[2 * kind]++;
    sums[2 * kind + 1] += kroner;
    return kroner;
  };
  for (let row = cohort.start; row < cohort.end; row++) {
    add(WEALTH, ledger.wealthTax[row] * toKroner);
    if (isTaxedAbroad(scope, row)) {
      add(WITHHOLDING, ledger.incomeTax[row] * toKroner);
      continue;
    }
    if (person.labourIncome[row] > 0) add(EMPLOYER, employerContribution(person.labourIncome[row] * toKroner, rules));
    if (ledger.incomeTax[row] === 0 && ledger.disposableIncome[row] === 0 && ledger.capitalIncome[row] === 0) continue;
    const taxpayer = taxpayerAt(row, ledger.capitalIncome[row]);
    const tax =
      add(ORDINARY, ordinaryTax(taxpayer, rules)) +
      add(BRACKET, bracketTax(taxpayer, rules)) +
      add(SOCIAL_SECURITY, socialSecurityContribution(taxpayer, rules));
    if (taxpayer.pensionShare > 0) add(CREDIT, -pensionCredit(taxpayer, tax, rules));
  }
  return sums;
}

export function taxTable(systems: readonly IncomeSystem[], figures: IncomeFigures, sampleSize: number): Step {
  const amounts = fieldsOf(systems, "capitalIncome", "incomeTax", "wealthTax", "disposableIncome");
  return defineStep({
    name: "tables.taxes",
    reads: [...PERSON_ATTRIBUTES, ...paymentsOf(systems), ...amounts],
    passes: {
      count: (context: CohortContext<Person>) =>
        systems.map((system) => count(scopeOf(system.pensions, context), system.ledgerIn(context.columns), figures)),
    },
    async run(driver) {
      const { year } = driver;
      const counts = await driver.visit("count", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      systems.forEach(({ pensions: { number, law, priceBase } }, index) => {
        const total = (cell: number): number =>
          counts.reduce((sum, cohort) => sum + cohort[index][cell], 0) / sampleSize;
        KINDS.forEach((name, kind) => {
          const nominal = total(2 * kind + 1);
          const kroner = [(nominal * priceBase.basicAmount) / law.inYear(year).g, nominal].map(Math.round);
          driver.record("taxes", [year, number, name, roundedPersons(total(2 * kind)), ...kroner]);
        });
      });
    },
  });
}

import { defineUpdate, LIVING, type Step } from "../../../engine/index.js";
import { PERSON_ATTRIBUTES, type Scope, scopeOf } from "../person.js";
import type { PremiumRates } from "../private-plans.js";
import type { PensionSystem } from "../systems.js";
import { accrueNationally, countedEarnings, openAccount } from "./national.js";
import { accrueOccupationally, growCapital } from "./occupational.js";

/** Adds the year to everyone's rights, in each system. It follows the payments, which rest on earlier years. */
export function accrual(systems: readonly PensionSystem[], rates: PremiumRates): Step {
  return defineUpdate({
    name: "pensions.accrual",
    cohorts: { status: LIVING },
    reads: [
      ...PERSON_ATTRIBUTES,
      ...systems.flatMap(({ attributes }) => [...attributes.claims, ...attributes.payments]),
    ],
    writes: systems.flatMap(({ attributes }) => attributes.rights),
    apply(context) {
      for (const system of systems) accrueCohort(scopeOf(system, context), rates);
    },
  });
}

function accrueCohort(scope: Scope, rates: PremiumRates): void {
  const { cohort, person, year, rules } = scope;
  if (cohort.age < Math.min(rules.insurance.firstAge, rules.insurance.firstIncomeAge)) return;
  if (rules.contribution.mandatory) growCapital(scope);
  if (cohort.status !== "resident") return;
  const accrues = cohort.age <= Math.max(rules.insurance.lastIncomeAge, rules.insurance.lastAge);
  for (let row = cohort.start; row < cohort.end; row++) {
    if (person.entryYear[row] === year) openAccount(scope, row);
    if (!accrues) continue;
    const earnings = countedEarnings(scope, row);
    accrueOccupationally(scope, row, earnings, rates);
    accrueNationally(scope, row, earnings);
  }
}

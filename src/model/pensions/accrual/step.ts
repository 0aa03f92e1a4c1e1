import { alikeTogether, defineUpdate, LIVING, type Rows, type Step } from "../../../engine/index.js";
import { WORKING_AGES } from "../../labour/at-risk.js";
import { isPublic } from "../../sector/attributes.js";
import { hasStoppedWork } from "../choices.js";
import { PERSON_ATTRIBUTES, type Person, type Scope, scopeOf } from "../person.js";
import type { PremiumRates } from "../private-plans.js";
import type { PensionSystem } from "../systems.js";
import { accrueBalances, countInsuranceYear, openAccount, rememberIncomes, workingYear } from "./national.js";
import { accrueOccupationally, growCapital } from "./occupational.js";
import { accruePoints, guaranteeRights } from "./points.js";

/** Each is a loop of its own, short enough for the compiler to take in the rules that it calls. */
const PARTS = [accrueOccupationally, accruePoints, accrueBalances, guaranteeRights, rememberIncomes];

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
      const { cohort, columns } = context;
      const mayWork = cohort.status === "resident" && cohort.age >= WORKING_AGES[0] && cohort.age <= WORKING_AGES[1];
      const rows = mayWork ? alikeTogether(cohort, (row) => kindOf(columns, row)) : context.rows;
      for (const system of systems) accrueCohort(scopeOf(system, context), rows, rates);
    },
  });
}

/** What most often sends two persons of one cohort different ways through the rules. */
function kindOf(person: Person, row: number): number {
  const work = +(person.labourIncome[row] > 0) + person.working[row] * (1 + +isPublic(person.sector[row]));
  return (
    work +
    4 * person.disabilityStatus[row] +
    16 * +(person.degreeBeforePension[row] > 0) +
    32 * +hasStoppedWork(person, row)
  );
}

function accrueCohort(scope: Scope, rows: Rows, rates: PremiumRates): void {
  const { cohort, person, year, rules } = scope;
  if (cohort.age < Math.min(rules.insurance.firstAge, rules.insurance.firstIncomeAge)) return;
  if (rules.contribution.mandatory) growCapital(scope);
  if (cohort.status !== "resident") return;
  for (let row = cohort.start; row < cohort.end; row++) if (person.entryYear[row] === year) openAccount(scope, row);
  if (cohort.age > Math.max(rules.insurance.lastIncomeAge, rules.insurance.lastAge)) return;
  countInsuranceYear(scope);
  const worked = workingYear(scope, rows);
  for (const part of rules.insurance.inForce ? PARTS : [accrueOccupationally]) part(worked, rates);
}

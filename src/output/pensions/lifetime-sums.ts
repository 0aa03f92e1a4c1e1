import { type Attribute, type CohortContext, defineAttribute, defineUpdate, type Step } from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import { newTaxpayer } from "../../model/incomes/taxpayer.js";
import { FULL_GRADE } from "../../model/pensions/payments/claim.js";
import { livedShare, shareAfter } from "../../model/pensions/payments/retirement-scope.js";
import { type Person, type Scope, scopeOf } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { incomeTax } from "../../rules/index.js";

export const lifetimeEarnings = defineAttribute({
  name: "lifetimeEarnings",
  type: "float64",
  unit: labourIncome.unit,
  description: "The sum of labour income since the base year",
});

/** One system's running sums. */
export interface LifetimeAttributes {
  readonly pension: Attribute;
  readonly tax: Attribute;
}

export function lifetimeAttributes({ number }: PensionSystem): LifetimeAttributes {
  const sum = (name: string, description: string): Attribute =>
    defineAttribute({ name: `${name}_ps${number}`, type: "float64", unit: labourIncome.unit, description });
  return {
    pension: sum("lifetimePension", "The sum of old-age pension from the National Insurance"),
    tax: sum("lifetimePensionTax", "The sum of a resident's income tax on that pension, were it the only income"),
  };
}

/** A column whose name holds a system's number, and so is not in the step's type. */
export const columnOf = (columns: object, { name }: Attribute): Float64Array =>
  (columns as Record<string, Float64Array>)[name];

/** A part of a year is taxed at the rate of a whole one, since other income fills the rest of it. */
function addPensions(scope: Scope, pensions: Float64Array, taxes: Float64Array): void {
  const { account, cohort, rules, toKroner } = scope;
  const taxpayer = Object.assign(newTaxpayer(cohort.age), { wage: 0, capitalIncome: 0 });
  for (let row = cohort.start; row < cohort.end; row++) {
    const paid = account.oldAge[row];
    if (paid === 0) continue;
    const toYearlyKroner = toKroner / (livedShare(scope) * shareAfter(scope, account.startAge[row] / 12));
    taxpayer.pension = paid * toYearlyKroner;
    taxpayer.pensionShare = account.grade[row] / FULL_GRADE;
    pensions[row] += paid;
    taxes[row] += incomeTax(taxpayer, rules) / toYearlyKroner;
  }
}

export function lifetimeSums(systems: readonly PensionSystem[], sums: readonly LifetimeAttributes[]): Step {
  return defineUpdate({
    name: "pensions.lifetime_sums",
    cohorts: { status: ["resident", "abroad", "dead"] },
    reads: [labourIncome, ...systems.flatMap(({ attributes }) => [...attributes.claims, ...attributes.payments])],
    writes: [lifetimeEarnings, ...sums.flatMap(({ pension, tax }) => [pension, tax])],
    apply(context) {
      const { cohort, columns } = context;
      const [incomes, earned] = [columnOf(columns, labourIncome), columnOf(columns, lifetimeEarnings)];
      for (let row = cohort.start; row < cohort.end; row++) earned[row] += incomes[row];
      for (let index = 0; index < systems.length; index++) {
        const scope = scopeOf(systems[index], context as unknown as CohortContext<Person>);
        addPensions(scope, columnOf(columns, sums[index].pension), columnOf(columns, sums[index].tax));
      }
    },
  });
}

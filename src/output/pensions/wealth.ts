import { type Attribute, type CohortContext, defineStep, LIVING, type Step } from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import { PERSON_ATTRIBUTES, type Person, scopeOf } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { SEXES } from "../../projection/dimensions.js";
import type { Mortality } from "../../rules/index.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { accruedPensions, hasAccrual } from "./accrued.js";
import { columnOf } from "./lifetime-sums.js";
import { meanOf } from "./measures.js";
import type { ResultSettings } from "./settings.js";

const KEYS = ["year", "pension_system", "interest_rate", "residence"];
const FIGURES = ["persons", "wealth", "mean_wealth"];

export const WEALTH_TABLES: Readonly<Record<string, TableLayout>> = {
  pension_wealth: {
    title: "Accrued-to-date old-age pension wealth on 31 December, at the wage level of the price base year",
    columns: [...KEYS, ...FIGURES],
  },
  pension_wealth_by_age: {
    title: "Accrued-to-date old-age pension wealth by sex and age, at the wage level of the price base year",
    columns: [...KEYS, "sex", "age_from", "age_to", ...FIGURES],
  },
};

const AGE_SPAN = 5;

export function wealthAttribute({ number }: PensionSystem): Attribute {
  return {
    name: `pensionWealth_ps${number}`,
    type: "float64",
    unit: labourIncome.unit,
    description: "Accrued old-age pension wealth in the latest of pension_table_years, at the first interest rate",
  };
}

/** The expected present value of the National Insurance's old-age pension that each person has earned so far. */
export function wealthTables(
  systems: readonly PensionSystem[],
  wealth: readonly Attribute[],
  { mortality, sampleSize }: { readonly mortality: Mortality; readonly sampleSize: number },
  { years, interestRates }: ResultSettings,
): Step {
  /** Gives the cohort's wealth at each interest rate. */
  function value(context: CohortContext<Person>, index: number): number[] {
    const scope = scopeOf(systems[index], context);
    const { cohort } = scope;
    if (!hasAccrual(scope)) return interestRates.map(() => 0);
    const { inPayment, deferred, values } = accruedPensions(scope, mortality, interestRates);
    const own = columnOf(context.columns, wealth[index]);
    let [allInPayment, allDeferred] = [0, 0];
    for (let row = cohort.start; row < cohort.end; row++) {
      const now = inPayment(row);
      const later = deferred(row);
      own[row] = now * values[0].inPayment + later * values[0].deferred;
      allInPayment += now;
      allDeferred += later;
    }
    return values.map((krone) => allInPayment * krone.inPayment + allDeferred * krone.deferred);
  }

  return defineStep({
    name: "tables.pension_wealth",
    reads: [
      ...PERSON_ATTRIBUTES,
      ...systems.flatMap(({ attributes }) => [...attributes.rights, ...attributes.claims, ...attributes.payments]),
    ],
    writes: wealth,
    passes: { value: (context: CohortContext<Person>) => systems.map((_, index) => value(context, index)) },
    async run(driver) {
      const { year } = driver;
      if (!years.includes(year) || interestRates.length === 0) return;
      const cohorts = driver.cohorts({ status: LIVING });
      const values = await driver.visit("value", cohorts);
      const all = cohorts.map((cohort, at) => ({ ...cohort, from: cohort.age - (cohort.age % AGE_SPAN), at }));
      const ages = [...new Set(all.map(({ from }) => from))].sort((a, b) => a - b);
      const groups = SEXES.flatMap((sex) => ages.map((from) => ({ sex, from })));
      const cases = systems.flatMap((_, system) => interestRates.map((_, rate) => ({ system, rate })));
      for (const { system, rate } of cases) {
        const record = (table: string, labels: readonly (string | number)[], members: typeof all): void => {
          const persons = members.reduce((sum, { size }) => sum + size, 0);
          const kroner = members.reduce((sum, { at }) => sum + values[at][system][rate], 0);
          if (persons === 0) return;
          driver.record(table, [
            ...[year, systems[system].number, interestRates[rate], ...labels],
            ...[roundedPersons(persons / sampleSize), Math.round(kroner / sampleSize), meanOf(kroner, persons)],
          ]);
        };
        for (const residence of LIVING) {
          const living = all.filter(({ status }) => status === residence);
          record("pension_wealth", [residence], living);
          for (const { sex, from } of groups) {
            const members = living.filter((cohort) => cohort.sex === sex && cohort.from === from);
            record("pension_wealth_by_age", [residence, sex, from, from + AGE_SPAN - 1], members);
          }
        }
      }
    },
  });
}

import {
  type Attribute,
  type CohortContext,
  defineAttribute,
  defineStep,
  defineUpdate,
  LIVING,
  type Step,
} from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import type { ModelInputs } from "../../model/inputs.js";
import { firstOwnYear } from "../../model/mortality/cumulative.js";
import { PERSON_ATTRIBUTES, type Person, type Scope, scopeOf } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { SEX_AGES } from "../../projection/dimensions.js";
import type { Mortality } from "../../rules/index.js";
import { accruedPensions, hasAccrual } from "../pensions/accrued.js";
import { columnOf } from "../pensions/lifetime-sums.js";
import { endingLives, followed } from "./followed.js";

const [NO_DEATHS, ALL_DIE] = [0, 1].map((probability) => new Float64Array(SEX_AGES).fill(probability));

/** The mortality of one who is known to be alive until `year`, and then to die in it or to face the life table. */
export function knownMortality({ firstYear, years }: Mortality, year: number, dies: boolean): Mortality {
  if (dies) return { firstYear: year - 1, years: [NO_DEATHS, ALL_DIE] };
  return { firstYear: year, years: [NO_DEATHS, ...years.slice(Math.min(years.length - 1, year + 1 - firstYear))] };
}

function accruedAttributes({ number }: PensionSystem): [inPayment: Attribute, deferred: Attribute] {
  const yearly = (name: string, description: string): Attribute =>
    defineAttribute({ name: `${name}_ps${number}`, type: "float64", unit: labourIncome.unit, description });
  return [
    yearly("accruedInPayment", "The yearly old-age pension in payment when the shared history ended"),
    yearly("accruedDeferred", "The yearly old-age pension that was earned and not yet drawn at that time"),
  ];
}

/**
 * Accrued-to-date pension wealth as in the table `pension_wealth`, but paid for as long as the person does live. The
 * rights are noted when the shared history ends, and valued at death.
 */
export function personWealth(
  systems: readonly PensionSystem[],
  inputs: ModelInputs,
  mortality: Mortality,
  interestRate: number,
): { attributes: Attribute[]; note: Step; table: Step } {
  const accrued = systems.map(accruedAttributes);
  const year = firstOwnYear(inputs) - 1;
  const scopeThen = (
    system: PensionSystem,
    context: Pick<CohortContext<unknown>, "cohort" | "columns" | "people">,
  ): Scope => {
    const cohort = { ...context.cohort, age: year - context.cohort.birthYear };
    return scopeOf(system, { year, cohort, columns: context.columns, people: context.people } as CohortContext<Person>);
  };

  const note = defineUpdate({
    name: "lifetimes.accrued_pensions",
    cohorts: { status: LIVING },
    reads: [
      ...PERSON_ATTRIBUTES,
      ...systems.flatMap(({ attributes }) => [...attributes.rights, ...attributes.claims, ...attributes.payments]),
    ],
    writes: accrued.flat(),
    apply(context) {
      systems.forEach((system, index) => {
        const scope = scopeThen(system, context);
        if (!hasAccrual(scope)) return;
        const { inPayment, deferred } = accruedPensions(scope, mortality, []);
        const [now, later] = accrued[index].map((attribute) => columnOf(context.columns, attribute));
        for (let row = context.cohort.start; row < context.cohort.end; row++) {
          now[row] = inPayment(row);
          later[row] = deferred(row);
        }
      });
    },
  });

  const table = defineStep({
    name: "tables.person_pension_wealth",
    reads: [followed, ...accrued.flat()],
    run(driver) {
      const { columns, people } = driver;
      const isFollowed = columnOf(columns, followed);
      for (const cohort of endingLives(driver, inputs).filter(({ birthYear }) => birthYear <= year)) {
        const known = knownMortality(mortality, driver.year, cohort.status === "dead");
        systems.forEach((system, index) => {
          const scope = scopeThen(system, { cohort, columns, people });
          const [krone] = hasAccrual(scope) ? accruedPensions(scope, known, [interestRate]).values : [];
          const [now, later] = accrued[index].map((attribute) => columnOf(columns, attribute));
          for (let row = cohort.start; row < cohort.end; row++) {
            if (!isFollowed[row]) continue;
            const wealth = krone ? Math.round(now[row] * krone.inPayment + later[row] * krone.deferred) : 0;
            driver.record("person_pension_wealth", [
              columns.id[row],
              cohort.sex,
              cohort.birthYear,
              system.number,
              wealth,
            ]);
          }
        });
      }
    },
  });
  return { attributes: accrued.flat(), note, table };
}

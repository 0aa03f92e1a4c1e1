import { type CohortContext, defineStep, type Step } from "../../engine/index.js";
import { INCOME_SLOTS } from "../../model/pensions/account.js";
import { FULL_GRADE } from "../../model/pensions/payments/claim.js";
import { MID_YEAR } from "../../model/pensions/payments/retirement-scope.js";
import { THOUSANDTHS } from "../../model/pensions/rights.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { SEXES } from "../../projection/dimensions.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { addTo, meanOf, ratioOf, retirementIncome } from "./measures.js";

export const REPLACEMENT_TABLES: Readonly<Record<string, TableLayout>> = {
  replacement_rates: {
    title: "Pensions in the year after a full old-age pension began, against the last five years' earnings",
    columns: [
      ...["year", "pension_system", "sex", "persons", "final_earnings", "old_age", "all_pensions"],
      ...["old_age_rate", "total_rate"],
    ],
  },
};

const OLD = [50, Number.POSITIVE_INFINITY] as const;

/** Persons, final earnings, old-age pension and all pensions. Below a basic amount there is no pay to replace. */
function count({ cohort, columns }: CohortContext<object>, { attributes, priceBase }: PensionSystem): Float64Array {
  const account = attributes.accountIn(columns);
  const sums = new Float64Array(4);
  for (let row = cohort.start; row < cohort.end; row++) {
    const startedLastYear = Math.floor(account.startAge[row] / 12 + MID_YEAR) === cohort.age - 1;
    if (!startedLastYear || account.grade[row] !== FULL_GRADE) continue;
    let incomes = 0;
    for (let slot = 0; slot < INCOME_SLOTS; slot++) incomes += account.recentIncomes[slot][row];
    const inBasicAmounts = incomes / (INCOME_SLOTS * THOUSANDTHS);
    if (inBasicAmounts < 1) continue;
    sums[0]++;
    sums[1] += inBasicAmounts * priceBase.basicAmount;
    sums[2] += account.oldAge[row];
    sums[3] += retirementIncome(account, row);
  }
  return sums;
}

export function replacementTable(systems: readonly PensionSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.replacement_rates",
    reads: systems.flatMap(({ attributes }) => [...attributes.rights, ...attributes.claims, ...attributes.payments]),
    passes: { count: (context: CohortContext<object>) => systems.map((system) => count(context, system)) },
    async run(driver) {
      const cohorts = driver.cohorts({ status: "resident", ages: OLD });
      const counts = await driver.visit("count", cohorts);
      systems.forEach(({ number }, index) => {
        for (const sex of SEXES) {
          const ofSex = counts.filter((_, at) => cohorts[at].sex === sex).map((cohort) => cohort[index]);
          const [persons, earnings, oldAge, all] = ofSex.reduce(addTo, new Float64Array(4));
          if (persons === 0) continue;
          driver.record("replacement_rates", [
            ...[driver.year, number, sex, roundedPersons(persons / sampleSize)],
            ...[earnings, oldAge, all].map((sum) => meanOf(sum, persons)),
            ...[ratioOf(oldAge, earnings), ratioOf(all, earnings)],
          ]);
        }
      });
    },
  });
}

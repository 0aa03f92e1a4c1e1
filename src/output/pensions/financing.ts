import { type CohortContext, type Columns, defineStep, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import type { ModelInputs } from "../../model/inputs.js";
import { OF_WORKING_AGE } from "../../model/labour/at-risk.js";
import { labourForceOf, labourForceWeight } from "../../model/labour/labour-force.js";
import { emigrationYear, immigrationYear } from "../../model/migration/attributes.js";
import type { Account } from "../../model/pensions/account.js";
import { livesAbroad } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import type { TableLayout } from "../result-table.js";
import { addTo, allPayments, discountFactor, isPensioner, ratioOf } from "./measures.js";
import type { ResultSettings } from "./settings.js";

export const FINANCING_TABLES: Readonly<Record<string, TableLayout>> = {
  pension_ratios: {
    title: "The contribution rate of old-age pensions, and the labour force for each pensioner",
    columns: [
      ...["year", "pension_system", "contribution_rate"],
      ...["workers_per_old_age_resident", "workers_per_old_age_abroad"],
      ...["workers_per_pensioner_resident", "workers_per_pensioner_abroad"],
    ],
  },
  pension_present_values: {
    title: "Present values, in kroner at the wage level of the price base year",
    columns: [
      ...["pension_system", "interest_rate", "first_year", "last_year"],
      ...["earnings", "old_age", "all_schemes", "contribution_rate"],
    ],
  },
};

/** The cells of a system's sums. Each of the first three is followed by its like for those abroad. */
const [OLD_AGE, OLD_AGE_PENSIONERS, PENSIONERS, ALL_SCHEMES, EARNINGS, CELLS] = [0, 2, 4, 6, 7, 8];
const ABROAD = 1;

const READS = [labourIncome, emigrationYear, immigrationYear] as const;
type Context = CohortContext<Columns<typeof READS, []>>;

function countPaid({ cohort, columns }: Context, account: Account): Float64Array {
  const sums = new Float64Array(CELLS);
  const alive = Number(cohort.status !== "dead");
  for (let row = cohort.start; row < cohort.end; row++) {
    const paid = allPayments(account, row);
    if (paid === 0) continue;
    const abroad = Number(livesAbroad(columns, row));
    sums[ALL_SCHEMES] += paid;
    sums[OLD_AGE + abroad] += account.oldAge[row];
    if (account.oldAge[row] > 0) sums[OLD_AGE_PENSIONERS + abroad] += alive;
    if (isPensioner(account, row)) sums[PENSIONERS + abroad] += alive;
  }
  return sums;
}

/** Knudsen (2015), 5.7: pensions at home are taxed too, and count for half in the base. */
function contributionRate(sums: Float64Array): number | "" {
  return ratioOf(sums[OLD_AGE] + sums[OLD_AGE + ABROAD], sums[EARNINGS] + sums[OLD_AGE] / 2);
}

/** Sets what each system pays against work: year by year, and as present values when the run ends. */
export function financingTables(
  systems: readonly PensionSystem[],
  { baseYear, projection, sampleSize }: ModelInputs,
  { interestRates, presentValueYear }: ResultSettings,
  files: ParameterFiles,
): Step {
  const { basicAmount } = systems[0].priceBase;
  const { smallIncomeWeight } = labourForceOf(files);
  const [firstYear, lastYear] = [Math.max(baseYear, presentValueYear + 1), baseYear + projection.length];
  const noValues = (): Float64Array[][] => systems.map(() => interestRates.map(() => new Float64Array(CELLS)));
  return defineStep({
    name: "tables.pension_financing",
    reads: [...READS, ...systems.flatMap(({ attributes }) => attributes.payments)],
    passes: {
      paid: (context: Context) =>
        systems.map(({ attributes }) => countPaid(context, attributes.accountIn(context.columns))),
      work({ cohort, columns }: Context): Float64Array {
        let earnings = 0;
        let workers = 0;
        for (let row = cohort.start; row < cohort.end; row++) {
          const income = columns.labourIncome[row];
          earnings += income;
          workers += labourForceWeight(income, basicAmount, smallIncomeWeight);
        }
        return Float64Array.of(earnings, workers);
      },
    },
    async run(driver) {
      const { year } = driver;
      const work = await driver.visit("work", driver.cohorts(OF_WORKING_AGE));
      const [earnings, workers] = work.reduce(addTo, new Float64Array(2));
      const paid = await driver.visit("paid", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      systems.forEach(({ number }, index) => {
        const sums = paid.map((cohort) => cohort[index]).reduce(addTo, new Float64Array(CELLS));
        sums[EARNINGS] = earnings;
        const dependency = Array.from(sums.subarray(OLD_AGE_PENSIONERS, ALL_SCHEMES), (some) => ratioOf(workers, some));
        driver.record("pension_ratios", [year, number, contributionRate(sums), ...dependency]);
        if (year < firstYear) return;
        interestRates.forEach((rate, at) => {
          const factor = discountFactor(rate, year - presentValueYear) / sampleSize;
          const value = driver.state(noValues)[index][at];
          for (let cell = 0; cell < CELLS; cell++) value[cell] += factor * sums[cell];
          if (year < lastYear) return;
          const kroner = [value[EARNINGS], value[OLD_AGE] + value[OLD_AGE + ABROAD], value[ALL_SCHEMES]];
          const figures = [...kroner.map(Math.round), contributionRate(value)];
          driver.record("pension_present_values", [number, rate, firstYear, lastYear, ...figures]);
        });
      });
    },
  });
}

import { type CohortContext, type Columns, defineStep, type Step } from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { SEXES } from "../../projection/dimensions.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { addTo, allPayments, DECILES, decileLimits, decileOf, LEAST_CHANGE, meanOf } from "./measures.js";

export const WINNERS_TABLES: Readonly<Record<string, TableLayout>> = {
  pension_winners: {
    title: "Adult residents who are paid more or less than under system 1, by decile of income under system 1",
    columns: [
      ...["year", "pension_system", "sex", "born_from", "born_to", "decile"],
      ...["persons", "winners", "losers", "mean_income", "mean_change"],
    ],
  },
};

const ADULTS = { status: "resident", ages: [18, Number.POSITIVE_INFINITY] } as const;
const COHORT_SPAN = 10;
const [PERSONS, WINNERS, LOSERS, INCOME, CHANGE, CELLS] = [0, 1, 2, 3, 4, 5];

type Context = CohortContext<Columns<[typeof labourIncome], []>>;

/** Winners and losers of one year, in all schemes together, since a reform moves persons between them. */
export function winnersTable(systems: readonly PensionSystem[], years: readonly number[], sampleSize: number): Step {
  const [first] = systems;

  function compare({ cohort, columns }: Context, limits: Float64Array, system: PensionSystem): Float64Array {
    const [baseline, reform] = [first, system].map(({ attributes }) => attributes.accountIn(columns));
    const sums = new Float64Array(DECILES * CELLS);
    for (let row = cohort.start; row < cohort.end; row++) {
      const paid = allPayments(baseline, row);
      const income = columns.labourIncome[row] + paid;
      const change = allPayments(reform, row) - paid;
      const at = decileOf(income, limits) * CELLS;
      sums[at + PERSONS]++;
      if (Math.abs(change) >= LEAST_CHANGE) sums[at + (change > 0 ? WINNERS : LOSERS)]++;
      sums[at + INCOME] += income;
      sums[at + CHANGE] += change;
    }
    return sums;
  }

  return defineStep({
    name: "tables.pension_winners",
    reads: [labourIncome, ...systems.flatMap(({ attributes }) => attributes.payments)],
    passes: {
      compare: (context: Context, limits: Float64Array) => systems.map((system) => compare(context, limits, system)),
    },
    async run(driver) {
      const { year, columns } = driver;
      if (!years.includes(year)) return;
      const cohorts = driver.cohorts(ADULTS);
      const baseline = first.attributes.accountIn(columns);
      const incomes = new Float64Array(cohorts.reduce((sum, { size }) => sum + size, 0));
      let next = 0;
      for (const { start, end } of cohorts)
        for (let row = start; row < end; row++)
          incomes[next++] = columns.labourIncome[row] + allPayments(baseline, row);
      const counts = await driver.visit("compare", cohorts, decileLimits(incomes));

      const spans = cohorts.map(({ birthYear }) => birthYear - (birthYear % COHORT_SPAN));
      const groups = SEXES.flatMap((sex) => [...new Set(spans)].sort((a, b) => a - b).map((from) => ({ sex, from })));
      systems.forEach(({ number }, index) => {
        for (const { sex, from } of groups) {
          const members = counts.filter((_, at) => cohorts[at].sex === sex && spans[at] === from);
          const sums = members.map((cohort) => cohort[index]).reduce(addTo, new Float64Array(DECILES * CELLS));
          for (let decile = 0; decile < DECILES; decile++) {
            const [persons, winners, losers, income, change] = sums.subarray(decile * CELLS);
            if (persons === 0) continue;
            driver.record("pension_winners", [
              ...[year, number, sex, from, from + COHORT_SPAN - 1, decile + 1],
              ...[persons, winners, losers].map((simulated) => roundedPersons(simulated / sampleSize)),
              ...[meanOf(income, persons), meanOf(change, persons)],
            ]);
          }
        }
      });
    },
  });
}

import { defineStep, type Step } from "../../engine/index.js";
import { fieldsOf, type IncomeSystem, paymentsOf } from "../../model/incomes/ledger.js";
import { rounded } from "../../rules/index.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { IncomeClasses } from "./income-classes.js";

export const DISTRIBUTION_TABLE: TableLayout = {
  title: "Residents' equivalent income in kroner. Low income is under 60 % of the median of all",
  columns: [
    ...["year", "pension_system", "group", "persons", "mean"],
    ...["p10", "p25", "median", "p75", "p90", "gini", "low_income_share"],
  ],
};

const QUANTILES = [0.1, 0.25, 0.5, 0.75, 0.9];
const LOW_INCOME = 0.6;

export function distributionTable(systems: readonly IncomeSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.income_distribution",
    reads: [...paymentsOf(systems), ...fieldsOf(systems, "equivalentIncome")],
    run({ year, columns, cohorts, record }) {
      for (const system of systems) {
        const { equivalentIncome } = system.ledgerIn(columns);
        const { oldAge } = system.pensions.attributes.accountIn(columns);
        const [all, pensioners] = [new IncomeClasses(), new IncomeClasses()];
        for (const { start, end } of cohorts({ status: "resident" })) {
          for (let row = start; row < end; row++) {
            all.add(equivalentIncome[row]);
            if (oldAge[row] > 0) pensioners.add(equivalentIncome[row]);
          }
        }
        const [median] = all.quantiles([0.5]);
        for (const [name, group] of Object.entries({ all, old_age_pensioners: pensioners })) {
          if (group.persons === 0) continue;
          const kroner = [group.total / group.persons, ...group.quantiles(QUANTILES)].map(Math.round);
          const shares = [group.gini(), group.shareUnder(LOW_INCOME * median)].map((share) => rounded(share, 4));
          const labels = [year, system.pensions.number, name];
          record("income_distribution", [...labels, roundedPersons(group.persons / sampleSize), ...kroner, ...shares]);
        }
      }
    },
  });
}

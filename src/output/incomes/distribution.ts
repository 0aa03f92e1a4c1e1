import { type Cohort, type CohortContext, defineStep, type Lot, type Step } from "../../engine/index.js";
import { fieldsOf, type IncomeSystem, paymentsOf } from "../../model/incomes/ledger.js";
import { rounded } from "../../rules/index.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { COUNTS, countIncome, IncomeClasses } from "./income-classes.js";

export const DISTRIBUTION_TABLE: TableLayout = {
  title: "Residents' equivalent income in kroner. Low income is under 60 % of the median of all",
  columns: [
    ...["year", "pension_system", "group", "persons", "mean"],
    ...["p10", "p25", "median", "p75", "p90", "gini", "low_income_share"],
  ],
};

const QUANTILES = [0.1, 0.25, 0.5, 0.75, 0.9];
const LOW_INCOME = 0.6;

/** A count is too large for each cohort to have one, so one cohort stands for a run of them with about so many persons. */
const PERSONS_IN_PART = 200_000;

function partsOf(cohorts: readonly Cohort[]): Cohort[][] {
  const parts: Cohort[][] = [];
  let persons = PERSONS_IN_PART;
  for (const cohort of cohorts) {
    if (persons >= PERSONS_IN_PART) {
      parts.push([]);
      persons = 0;
    }
    parts[parts.length - 1].push(cohort);
    persons += cohort.size;
  }
  return parts;
}

/** Gives the count of everyone, and that of the pensioners. */
function count({ columns, arena }: CohortContext<object>, system: IncomeSystem, part: readonly Cohort[]): Lot[] {
  const { equivalentIncome } = system.ledgerIn(columns);
  const { oldAge } = system.pensions.attributes.accountIn(columns);
  const lots = [arena.take(COUNTS, 8), arena.take(COUNTS, 8)];
  const [all, pensioners] = lots.map((lot) => arena.floats(lot).fill(0));
  for (const { start, end } of part) {
    for (let row = start; row < end; row++) {
      countIncome(all, equivalentIncome[row]);
      if (oldAge[row] > 0) countIncome(pensioners, equivalentIncome[row]);
    }
  }
  return lots;
}

export function distributionTable(systems: readonly IncomeSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.income_distribution",
    reads: [...paymentsOf(systems), ...fieldsOf(systems, "equivalentIncome")],
    passes: {
      count: (context: CohortContext<object>, _: undefined, part: readonly Cohort[]) =>
        systems.map((system) => count(context, system, part)),
    },
    async run({ year, arena, cohorts, visit, record }) {
      const parts = partsOf(cohorts({ status: "resident" }));
      const counts = await visit(
        "count",
        parts.map(([first]) => first),
        undefined,
        parts,
      );
      for (const [index, system] of systems.entries()) {
        const [all, pensioners] = [0, 1].map(
          (group) => new IncomeClasses(counts.map((part) => arena.floats(part[index][group]))),
        );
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

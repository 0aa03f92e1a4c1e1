import { defineUpdate, type Step } from "../../engine/index.js";
import { lesser, nearest, positive } from "../../rules/index.js";
import { fieldsOf, type IncomeSystem } from "./ledger.js";
import type { IncomeParameters } from "./parameters.js";

/**
 * Residents save a share of their income under system 1, and `savings_ratio` of what another system adds to it or takes
 * from it (Manual 2.7). The home grows towards what the income warrants, and shrinks only for want of equity.
 */
export function saving(systems: readonly IncomeSystem[], { figures, at }: IncomeParameters): Step {
  const { savings_ratio, home_adjustment, least_equity } = figures;
  return defineUpdate({
    name: "incomes.saving",
    cohorts: { status: "resident" },
    reads: fieldsOf(systems, "disposableIncome"),
    writes: fieldsOf(systems, "wealth", "home"),
    apply({ cohort, columns }) {
      const { saving_rate, dissaving_rate, home_to_income } = at(cohort.age);
      const baseline = systems[0].ledgerIn(columns).disposableIncome;
      for (const system of systems) {
        const { wealth, home, disposableIncome } = system.ledgerIn(columns);
        for (let row = cohort.start; row < cohort.end; row++) {
          const saved = saving_rate * baseline[row] + savings_ratio * (disposableIncome[row] - baseline[row]);
          wealth[row] = positive(nearest(wealth[row] * (1 - dissaving_rate) + saved));
          const bought = home_adjustment * positive(home_to_income * disposableIncome[row] - home[row]);
          home[row] = Math.floor(lesser(home[row] + bought, wealth[row] / least_equity));
        }
      }
    },
  });
}

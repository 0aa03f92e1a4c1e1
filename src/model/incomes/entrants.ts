import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { labourIncome } from "../earnings/attributes.js";
import { amongEntrants } from "../population/among-entrants.js";
import { entryYear } from "../population/attributes.js";
import { fieldsOf, type IncomeSystem } from "./ledger.js";
import type { IncomeParameters } from "./parameters.js";

/** Wealth and a home for those who enter with no past, by age and labour income. They are the same in every system. */
export function entrantWealth(
  systems: readonly IncomeSystem[],
  { figures, at }: IncomeParameters,
  baseYear: number,
): Step {
  return amongEntrants(
    defineUpdate({
      name: "incomes.entrants",
      cohorts: { status: LIVING },
      reads: [entryYear, labourIncome],
      writes: fieldsOf(systems, "wealth", "home"),
      apply({ cohort, columns, year }) {
        const { entrant_wealth, entrant_years, entrant_home } = at(cohort.age);
        const share = year === baseYear ? 1 : figures.immigrant_wealth;
        const homeToWealth = Math.min(entrant_home, 1 / figures.least_equity);
        for (const system of systems) {
          const { wealth, home } = system.ledgerIn(columns);
          for (let row = cohort.start; row < cohort.end; row++) {
            if (columns.entryYear[row] !== year) continue;
            wealth[row] = Math.round(share * (entrant_wealth + entrant_years * columns.labourIncome[row]));
            home[row] = Math.floor(homeToWealth * wealth[row]);
          }
        }
      },
    }),
  );
}

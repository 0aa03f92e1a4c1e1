import { defineStep, type Step } from "../../engine/index.js";
import type { IncomeSystem } from "../../model/incomes/ledger.js";
import { REVENUE, TAX_KINDS } from "../../model/incomes/revenue.js";
import { roundedPersons, type TableLayout } from "../result-table.js";

export const TAX_TABLE: TableLayout = {
  title: "The year's taxes in kroner, and all who paid them. The pension credit is negative",
  columns: ["year", "pension_system", "tax", "payers", "revenue", "revenue_nominal"],
};

export function taxTable(systems: readonly IncomeSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.taxes",
    run(driver) {
      for (const [year, number, ...revenue] of driver.recorded(REVENUE).slice(-systems.length) as number[][]) {
        const { law, priceBase } = systems[number - 1].pensions;
        TAX_KINDS.forEach((name, kind) => {
          const [payers, nominal] = revenue.slice(2 * kind).map((sum) => sum / sampleSize);
          const kroner = [(nominal * priceBase.basicAmount) / law.inYear(year).g, nominal].map(Math.round);
          driver.record("taxes", [year, number, name, roundedPersons(payers), ...kroner]);
        });
      }
    },
  });
}

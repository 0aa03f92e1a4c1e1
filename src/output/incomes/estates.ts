import { defineStep, type Step } from "../../engine/index.js";
import { fieldsOf, type IncomeSystem } from "../../model/incomes/ledger.js";
import type { TableLayout } from "../result-table.js";

export const ESTATE_TABLE: TableLayout = {
  title: "What the year's dead left, at home and abroad and with their private pension capital, in kroner",
  columns: ["year", "pension_system", "estates", "inherited", "without_heir"],
};

export function estateTable(systems: readonly IncomeSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.estates",
    reads: fieldsOf(systems, "wealth", "inheritance"),
    run({ year, columns, cohorts, record }) {
      for (const system of systems) {
        const { wealth, inheritance } = system.ledgerIn(columns);
        let inherited = 0;
        let withoutHeir = 0;
        for (const { start, end } of cohorts({ status: "dead" })) {
          for (let row = start; row < end; row++) {
            inherited -= inheritance[row];
            withoutHeir += wealth[row];
          }
        }
        const parts = [inherited, withoutHeir].map((kroner) => Math.round(kroner / sampleSize));
        record("estates", [year, system.pensions.number, parts[0] + parts[1], ...parts]);
      }
    },
  });
}

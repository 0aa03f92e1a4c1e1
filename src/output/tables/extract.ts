import type { Cell } from "../../io/cells.js";
import { type ResultTable, roundedPersons } from "../result-table.js";
import { widePages } from "./wide.js";

/** Each is the sum of a column of another table, over the rows of a year that have these values. */
const FIGURES: Readonly<Record<string, readonly [table: string, column: string, where?: Record<string, string>]>> = {
  population: ["vital_statistics", "population"],
  labour_force: ["labour_supply", "labour_force"],
  man_years: ["labour_supply", "man_years"],
  earnings: ["labour_supply", "earnings"],
  old_age_pensioners: ["pensions", "recipients", { scheme: "old_age" }],
  old_age_pensioners_abroad: ["pensions", "recipients", { scheme: "old_age", residence: "abroad" }],
  old_age_expenditure: ["pensions", "expenditure", { scheme: "old_age" }],
  disability_recipients: ["pensions", "recipients", { scheme: "disability" }],
  disability_expenditure: ["pensions", "expenditure", { scheme: "disability" }],
  all_expenditure: ["pensions", "expenditure"],
  contribution_rate: ["pension_ratios", "contribution_rate"],
  workers_per_pensioner: ["pension_ratios", "workers_per_pensioner_resident"],
};

function sumOf({ columns, rows }: ResultTable, column: string, where: Readonly<Record<string, Cell>>): Cell {
  const tests = Object.entries(where).map(([name, value]) => [columns.indexOf(name), value] as const);
  const matching = rows.filter((row) => tests.every(([place, value]) => place < 0 || row[place] === value));
  const cells = matching.map((row) => row[columns.indexOf(column)]);
  if (cells.length <= 1) return cells[0] ?? "";
  return roundedPersons(cells.reduce((sum: number, cell) => sum + Number(cell), 0));
}

/** The key figures of some years (Manual F), taken from those of the run's other tables that it has. */
export function extractOf(
  tables: Readonly<Record<string, ResultTable>>,
  years: readonly number[],
  systems: number,
): ResultTable {
  const figures = Object.entries(FIGURES).filter(([, [table]]) => table in tables);
  const keys = Array.from({ length: Math.max(1, systems) }, (_, index) => (systems > 0 ? [index + 1] : []));
  const pages = systems > 0 ? ["pension_system"] : [];
  const table = {
    title: "Key figures, with kroner at the wage level of the price base year",
    columns: [...pages, "year", ...figures.map(([name]) => name)],
    keys: pages.length + 1,
    rows: keys.flatMap((key) =>
      years.map((year) => [
        ...key,
        year,
        ...figures.map(([, [from, column, where]]) =>
          sumOf(tables[from], column, { ...where, year, pension_system: key[0] }),
        ),
      ]),
    ),
  };
  return { ...table, pages: widePages(table, { pages, head: ["year"], blanks: figures.map(() => ""), stacked: true }) };
}

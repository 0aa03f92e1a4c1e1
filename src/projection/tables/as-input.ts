/** From a table as it was downloaded to one with a single figure for each year, sex and age. */

import { withNumbersSettled } from "../../io/decimal-mark.js";
import { figureColumns, headingsOver, longForm } from "../../io/long-form.js";
import type { Table } from "../../io/table.js";
import { VALUE } from "../../io/table-shape.js";
import { withOneSetOfAges } from "./age-rows.js";
import { withBackgroundsChecked } from "./background-total.js";
import { type ColumnName, findColumn } from "./columns.js";
import { withContentsAsColumns } from "./contents.js";
import { withoutExtraDimensions } from "./extra-dimensions.js";
import { withKnownLabels, withOpenAgeMarked, withoutLoneTotals } from "./label-columns.js";
import { inPlainUnits } from "./units.js";
import { withOneTerritory, withOnlyYear, withoutEmptyYears } from "./year-rows.js";

/** What a table is asked for. */
export interface Quantity {
  /** The columns that can hold it. A column `value` stands for the first. */
  readonly figures: readonly ColumnName[];
  /** Other figures that may go with it. */
  readonly companions?: readonly ColumnName[];
  /** What tells rows apart, beside year, sex and age. */
  readonly keys: readonly ColumnName[];
  /** Counts can be summed, and rates cannot. */
  readonly isCount: boolean;
}

const MORTALITY: Quantity = { figures: ["death_rate", "death_probability"], keys: ["alternative"], isCount: false };

export const QUANTITIES = {
  population_counts: { figures: ["population"], keys: ["background", "years_of_residence"], isCount: true },
  death_rates: MORTALITY,
  fertility_rates: {
    figures: ["fertility_rate", "birth_probability", "percent_of_tfr"],
    companions: ["tfr", "sex_ratio_at_birth"],
    keys: ["alternative"],
    isCount: false,
  },
  net_migration: { figures: ["net_migration"], keys: ["alternative"], isCount: true },
  emigrant_death_rates: MORTALITY,
} as const satisfies Record<string, Quantity>;

export type TableSetting = keyof typeof QUANTITIES;
export const TABLE_SETTINGS = Object.keys(QUANTITIES) as TableSetting[];

/** A tidy table comes back as the same object. Of a publisher's population, only the year after `baseYear` is kept. */
export function asInput(whole: Table, setting: TableSetting, baseYear?: number): Table {
  const isOneYear = setting === "population_counts" && baseYear !== undefined;
  return narrowed(whole, QUANTITIES[setting], isOneYear ? baseYear + 1 : undefined);
}

function narrowed(whole: Table, quantity: Quantity, year?: number): Table {
  // Rows are about to be left out, and with them what settles a number such as 1,234.
  const settled = withNumbersSettled(whole);
  let table = withKnownLabels(isWide(settled, quantity) ? longForm(settled) : settled);
  table = withOneTerritory(withOpenAgeMarked(table));
  if (year !== undefined && table.format) table = withOnlyYear(table, year);
  const counts = quantity.isCount ? findColumn(table, quantity.figures[0]) : undefined;
  table = withContentsAsColumns(inPlainUnits(table, quantity, counts), quantity);
  const figures = [...quantity.figures, ...(quantity.companions ?? [])].flatMap(
    (name) => findColumn(table, name) ?? [],
  );
  if (figures.length === 0 && table.columns.includes(VALUE)) figures.push(table.columns.indexOf(VALUE));
  // The reader of each kind of table says best what is lacking.
  if (figures.length === 0) return table === settled ? whole : table;
  const names = figures.map((column) => table.columns[column]);
  table = withoutExtraDimensions(table, quantity, names);
  if (quantity.keys.includes("background")) table = withBackgroundsChecked(table, table.columns.indexOf(names[0]));
  table = withoutLoneTotals(table, quantity);
  const [figure] = names.map((name) => table.columns.indexOf(name));
  table = withOneSetOfAges(table.format ? withoutEmptyYears(table, figure) : table, quantity, figure);
  return table === settled ? whole : table;
}

/** Whether the figures must be looked for under the headings: sexes or ages across, or a publisher's own words. */
function isWide(table: Table, { figures }: Quantity): boolean {
  if (table.columns.includes(VALUE) || figures.some((name) => findColumn(table, name) !== undefined)) return false;
  const columns = figureColumns(table);
  if (columns.length === 0) return false;
  return (
    table.title !== undefined ||
    table.end !== undefined ||
    headingsOver(table, columns).some(({ name }) => name !== "contents")
  );
}

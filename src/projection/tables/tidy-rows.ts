import { agesOf, yearsOf } from "../../io/labels/spans.js";
import { optionalNumberAt, type Table } from "../../io/table.js";
import { BACKGROUNDS, SEXES } from "../dimensions.js";
import { QUANTITIES, type Quantity, type TableSetting } from "./as-input.js";
import { type ColumnName, findColumn, valueColumn } from "./columns.js";
import { type Entry, readEntries } from "./entries.js";
import { levelOf } from "./level.js";
import { backgroundOf } from "./population-groups.js";
import { describeSpan, type Span } from "./span.js";

interface TidyRows {
  readonly columns: string[];
  readonly rows: (string | number | undefined)[][];
  readonly lines: number[];
}

const spanText = (span: Span | undefined): string | undefined => span && describeSpan(span);

const PLAIN_LABELS: Partial<Record<ColumnName, (label: string, entry: Entry) => string | undefined>> = {
  year: (label) => spanText(yearsOf(label)),
  sex: (_, { sex }) => SEXES[sex ?? -1],
  age: (_, { ages }) => describeSpan(ages),
  alternative: levelOf,
  background: (label) => BACKGROUNDS[backgroundOf(label) ?? -1],
  years_of_residence: (label) => spanText(agesOf(label)),
};

/** The rows that a run uses, under the plainest names and labels. `table` has been through `asInput`. */
export function tidyRows(table: Table, setting: TableSetting): TidyRows {
  const { figures, companions = [], keys }: Quantity = QUANTITIES[setting];
  const present = (name: ColumnName): { name: ColumnName; index: number }[] => {
    const index = findColumn(table, name) ?? (name === "age" ? findColumn(table, "age_start") : undefined);
    return index === undefined ? [] : [{ name, index }];
  };
  const numbers = [...companions.flatMap(present), valueColumn(table, ...figures)];
  const labels = (["year", "sex", "age", ...keys] as const).flatMap(present);
  const entries = readEntries(table);
  const rows = entries.map((entry) => [
    ...labels.map(
      ({ name, index }) => PLAIN_LABELS[name]?.(entry.row.cells[index].toLowerCase(), entry) ?? entry.row.cells[index],
    ),
    ...numbers.map(({ index }) => optionalNumberAt(table, entry.row, index)),
  ]);
  return { columns: [...labels, ...numbers].map(({ name }) => name), rows, lines: entries.map(({ row }) => row.line) };
}

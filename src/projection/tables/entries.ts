import { InputError } from "../../io/input-error.js";
import { isTotal, sexOf } from "../../io/labels/categories.js";
import { agesOf, yearsOf } from "../../io/labels/spans.js";
import { cellError, type Row, type Table } from "../../io/table.js";
import { findColumn, requireColumn } from "./columns.js";
import { ALL_YEARS, type Span, widthOf } from "./span.js";

/** A row with its labels understood. */
export interface Entry {
  readonly row: Row;
  readonly years: Span;
  /** The index in SEXES, or undefined in a table with no column of sex. */
  readonly sex: number | undefined;
  readonly ages: Span;
}

const NOT_A_YEAR = "which is neither a year nor a period such as 2020-2025.";
const NOT_A_SEX = 'which is not a known sex. Write "male" or "female".';
const NOT_AN_AGE =
  "which is not an age such as 7, 5-9 or 100+. If a spreadsheet has made a date of it, format the column as text.";

/** The rows that count: those that sum over sex or age are left out, so that nobody is counted twice. */
export function readEntries(table: Table): Entry[] {
  const age = requireColumn(table, "age", "age_start");
  const [year, sex] = [findColumn(table, "year"), findColumn(table, "sex")];
  const labels = [age.index, year, sex].filter((column) => column !== undefined);
  const rows = table.rows.filter((row) => !labels.some((column) => isTotal(row.cells[column].toLowerCase())));
  if (rows.length === 0) {
    const cause = table.rows.length > 0 ? "has only rows of totals" : "has a header but no rows";
    throw new InputError(`the table ${cause}. It needs a row for each age.`, { file: table.file });
  }
  const sexes = sex === undefined ? undefined : readLabels(table, rows, sex, sexOf, NOT_A_SEX);
  const years = year === undefined ? undefined : asPeriods(readLabels(table, rows, year, yearsOf, NOT_A_YEAR));
  const written = readLabels(table, rows, age.index, agesOf, NOT_AN_AGE);
  const ages = age.name === "age_start" ? fromStarts(written, table, rows, age.index) : written;
  return rows.map((row, index) => ({
    row,
    years: years?.[index] ?? ALL_YEARS,
    sex: sexes?.[index],
    ages: ages[index],
  }));
}

/** Reads a column of labels, each distinct one once. */
export function readLabels<Value>(
  table: Table,
  rows: readonly Row[],
  column: number,
  parse: (label: string) => Value | undefined,
  complaint: string,
): Value[] {
  const known = new Map<string, Value>();
  return rows.map((row) => {
    const label = row.cells[column];
    const value = known.get(label) ?? parse(label.toLowerCase());
    if (value === undefined) throw cellError(table, row, column, complaint);
    known.set(label, value);
    return value;
  });
}

/**
 * The UN's 2020-2025 and the HMD's 2020-2024 are the same five years. A period leaves out its last year where another
 * starts in that year, or where every period spans a multiple of five years without it.
 */
function asPeriods(written: readonly Span[]): readonly Span[] {
  const periods = [...new Set(written)].filter((span) => widthOf(span) > 1);
  const starts = new Set(periods.map((span) => span.first));
  const sharesEnds = periods.some((span) => starts.has(span.last));
  if (!sharesEnds && periods.some((span) => (span.last - span.first) % 5 !== 0)) return written;
  return written.map((span) => (widthOf(span) > 1 ? { first: span.first, last: span.last - 1 } : span));
}

/** Each group runs up to the next start, and the last is open. A group wider than the next shows a missing start. */
export function fromStarts(written: readonly Span[], table: Table, rows: readonly Row[], column: number): Span[] {
  const starts = [...new Set(written.map((span) => span.first))].sort((a, b) => a - b);
  const groups = starts.map((first, index) => ({ first, last: (starts[index + 1] ?? Infinity) - 1 }));
  const tooWide = groups.findIndex(
    (group, index) => index + 1 < groups.length && widthOf(group) > widthOf(groups[index + 1]),
  );
  if (tooWide >= 0) {
    const [before, after] = starts.slice(tooWide);
    const row = rows[written.findIndex((span) => span.first === after)];
    const remedy = "Add the missing group, or write the groups out, as in 5-9, in a column age_group.";
    throw cellError(table, row, column, `after ${before}: a wider step than the next. ${remedy}`);
  }
  return written.map((span) => groups[starts.indexOf(span.first)]);
}

import { InputError } from "../../../io/input-error.js";
import { isTotal, sexOf } from "../../../io/labels/categories.js";
import { agesOf, yearsOf } from "../../../io/labels/spans.js";
import { cellError, numberAt, optionalNumberAt, type Row, type Table } from "../../../io/table.js";
import { withLabelColumn } from "../../../io/table-shape.js";
import { groupBy } from "../../group-by.js";
import { findColumn } from "../../tables/columns.js";
import { fromStarts, readLabels } from "../../tables/entries.js";
import { describeSpan, type Span } from "../../tables/span.js";
import type { Division } from "./division.js";
import { keyOf, requireAmong } from "./places.js";

/** A row of a regional table, with all but its places understood. */
export interface Figure {
  readonly row: Row;
  readonly year: number;
  /** The index in SEXES, or undefined for both. */
  readonly sex: number | undefined;
  readonly ages: Span;
  readonly value: number;
}

export interface FigureRequest {
  /** The columns that name places. */
  readonly places: readonly number[];
  readonly division: Division;
  readonly kind: keyof typeof FIGURE_COLUMNS;
  /** Later years are left out, so that no projection rests on its own future. It is the year of a table with none. */
  readonly lastYear: number;
  /** How many years are taken, back from the latest. */
  readonly years: number;
}

export const ALL_AGES: Span = { first: 0, last: Infinity };

/** The names that the column of figures may have, beside `value`. */
export const FIGURE_COLUMNS = {
  population: ["population", "persons", "count", "personer", "folkemengde", "befolkning"],
  births: ["births", "live_births", "fødte", "levendefødte", "persons", "count"],
  deaths: ["deaths", "døde", "persons", "count"],
  moves: ["moves", "movers", "flyttinger", "persons", "count"],
} as const;

/** The rows that count, in the years that are used. Sex and age may be left out. */
export function readFigures(table: Table, request: FigureRequest): Figure[] {
  const column = requireAmong(table, [...FIGURE_COLUMNS[request.kind], "value"]);
  const { rows, yearOf } = recentRows(table, request);
  const [sex, group, start] = (["sex", "age", "age_start"] as const).map((name) =>
    detailedColumn(rows, findColumn(table, name)),
  );
  const age = group ?? start;
  const places = request.places.flatMap((index) => withLabelColumn(table, index));
  const labels = [sex, age, ...places].filter((index) => index !== undefined);
  // T is the usual code of a total, but also that of Örebro among Sweden's counties.
  const hasPlaceT = [...request.division.regions, ...request.division.municipalities].some(
    ({ code }) => keyOf(code) === "t",
  );
  const isSum = (label: string, index: number): boolean =>
    isTotal(label) && !(label === "t" && hasPlaceT && places.includes(index));
  const detailed = rows.filter((row) => !labels.some((index) => isSum(row.cells[index].toLowerCase(), index)));
  const keys = detailed.map((row) =>
    [yearOf(row), ...request.places.map((index) => keyOf(row.cells[index]))].join("|"),
  );
  // Publishers list a municipality in the years in which it did not exist too, with a mark in every cell.
  const existing = new Set(keys.filter((_, index) => optionalNumberAt(table, detailed[index], column) !== undefined));
  const kept = detailed.filter((_, index) => existing.has(keys[index]) || request.places.length > 1);
  if (kept.length === 0)
    throw new InputError("the table has no figures, or only totals. Add a row for each place.", { file: table.file });

  const sexes = sex === undefined ? [] : readLabels(table, kept, sex, sexOf, 'which is not "male" or "female".');
  const written =
    age === undefined ? [] : readLabels(table, kept, age, agesOf, "which is not an age such as 7 or 5-9.");
  const ages = group === undefined && start !== undefined ? fromStarts(written, table, kept, start) : written;
  const figures = kept.map((row, index): Figure => {
    const value = numberAt(table, row, column);
    if (value < 0) throw cellError(table, row, column, "but a count cannot be negative.");
    return { row, year: yearOf(row), sex: sexes[index], ages: ages[index] ?? ALL_AGES, value };
  });
  refuseOverlaps(table, figures, request.places);
  return figures;
}

function recentRows(table: Table, { lastYear, years }: FigureRequest): { rows: Row[]; yearOf(row: Row): number } {
  const column = findColumn(table, "year");
  if (column === undefined) return { rows: table.rows, yearOf: () => lastYear };
  const single = (label: string): number | undefined => {
    const span = yearsOf(label);
    return span?.first === span?.last ? span?.first : undefined;
  };
  const rows = table.rows.filter((row) => !isTotal(row.cells[column].toLowerCase()));
  const read = readLabels(table, rows, column, single, "which is not a single year.");
  const given = [...new Set(read)].sort((one, other) => one - other);
  const latest = given.findLast((year) => year <= lastYear) ?? lastYear;
  if (given[0] > lastYear) {
    const cause = `the table starts in ${given[0]}, but no year after ${lastYear} can be used with this base_year`;
    throw new InputError(`${cause}. Raise base_year by ${given[0] - lastYear}, or add earlier years.`, {
      file: table.file,
    });
  }
  const byLabel = new Map(rows.map((row, index) => [row.cells[column], read[index]]));
  return {
    rows: rows.filter((_, index) => read[index] <= latest && read[index] > latest - years),
    yearOf: (row) => byLabel.get(row.cells[column]) as number,
  };
}

/** A column that holds nothing but totals is as good as none. */
function detailedColumn(rows: readonly Row[], column: number | undefined): number | undefined {
  return column !== undefined && rows.some((row) => !isTotal(row.cells[column].toLowerCase())) ? column : undefined;
}

function refuseOverlaps(table: Table, figures: readonly Figure[], places: readonly number[]): void {
  const series = groupBy(figures, ({ year, sex, row }) =>
    [year, sex, ...places.map((index) => keyOf(row.cells[index]))].join("|"),
  );
  for (const alike of series.values()) {
    alike.sort((one, other) => one.ages.first - other.ages.first);
    const index = alike.findIndex(({ ages }, index) => index > 0 && ages.first <= alike[index - 1].ages.last);
    if (index < 0) continue;
    const [{ row: first }, { row, ages }] = [alike[index - 1], alike[index]];
    const whom = ages === ALL_AGES ? "" : ` at age ${describeSpan(ages)}`;
    throw new InputError(
      `the row counts the same persons${whom} as line ${first.line}. Keep one of the two, fill in the sex, age or place that tells them apart, or choose among its categories, as in FILE#contents=CODE.`,
      {
        file: table.file,
        line: row.line,
      },
    );
  }
}

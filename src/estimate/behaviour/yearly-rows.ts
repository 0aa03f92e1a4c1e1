import { numberAt, type Row, type Table } from "../../io/table.js";
import { SEXES } from "../../projection/dimensions.js";
import type { Figure, FileEstimate } from "./estimator.js";
import { cellOf, earlierAt, textAt } from "./figures.js";

/** A year of a series, with a figure for each sex. */
export interface YearlyFigures {
  readonly year: number;
  readonly figures: readonly Figure[];
}

/** The rows of a table with the columns `year`, `male` and `female` that make one line through the years. */
export interface Series {
  readonly rows: readonly Row[];
  /** In year order. None for a series that is kept. */
  readonly observed: readonly YearlyFigures[];
}

const MEASURES = { standard_error: "standardError", observations: "observations", events: "events" } as const;

/** The table with a row for each observed year. The old rows before and after those years stay. */
export function withObservedYears(
  table: Table,
  series: readonly Series[],
): Pick<FileEstimate, "figures" | "columns" | "rows"> {
  const measures = Object.entries(MEASURES).flatMap(([name, key]) =>
    SEXES.map((sex, index) => ({ column: `${name}_${sex}`, key, index })),
  );
  const numeric = ["year", ...SEXES, ...measures.map(({ column }) => column)];
  const columns = [...new Set([...table.columns, ...numeric])];
  const kept = (row: Row): string[] =>
    columns.map((column) => (numeric.includes(column) ? earlierAt : textAt)(table, row, column));
  const rows = series.flatMap(({ rows, observed }) => {
    if (observed.length === 0) return rows.map(kept);
    const fitted = observed.map(({ year, figures }) => {
      const cells = new Map([
        ["year", String(year)],
        ["basis", "fitted"],
        ...["outcome", "age"].map((column) => [column, textAt(table, rows[0], column)] as const),
        ...SEXES.map((sex, index) => [sex, cellOf(figures[index].value)] as const),
        ...measures.map(({ column, key, index }) => [column, cellOf(figures[index][key])] as const),
      ]);
      return columns.map((column) => cells.get(column) ?? "");
    });
    const before = rows.filter((row) => numberAt(table, row, "year") < observed[0].year);
    const after = rows.filter((row) => numberAt(table, row, "year") > observed[observed.length - 1].year);
    return [...before.map(kept), ...fitted, ...after.map(kept)];
  });
  return { figures: series.flatMap(({ observed }) => observed.flatMap(({ figures }) => figures)), columns, rows };
}

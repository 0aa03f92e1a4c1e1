import type { Pair } from "../replay/align.js";
import type { ColumnDifference } from "../tables/column-difference.js";
import { selectRows } from "../tables/criteria.js";
import { cellValue, type Table } from "../tables/parse.js";

export interface SeriesPoint {
  readonly at: number | string;
  /** NaN where a side has no number, which leaves a gap in its line. */
  readonly values: Pair<number>;
}

/** One column along one key, with the other keys held fixed. */
export interface Series {
  readonly column: string;
  readonly along: string;
  readonly fixed: Readonly<Record<string, string>>;
  readonly points: readonly SeriesPoint[];
}

/** The keys that are worth an axis. A table with neither is plotted along its last key. */
const AXES = ["year", "age"];

function seriesAlong(tables: Pair<Table>, column: string, along: string, key: Series["fixed"]): Series {
  const fixed = Object.fromEntries(Object.entries(key).filter(([name]) => name !== along));
  const points = new Map<number | string, [number, number]>();
  for (const [side, table] of tables.entries()) {
    const [atPlace, valuePlace] = [along, column].map((name) => table.columns.indexOf(name));
    for (const row of selectRows(table, { where: fixed })) {
      const [at, value] = [row[atPlace], row[valuePlace]].map(cellValue);
      const values = points.get(at) ?? [Number.NaN, Number.NaN];
      if (typeof value === "number") values[side] = value;
      points.set(at, values);
    }
  }
  return { column, along, fixed, points: [...points].map(([at, values]) => ({ at, values })) };
}

/**
 * The cuts through a column's largest difference. Nothing is summed, since a sum over rates or over pension systems
 * means nothing.
 */
export function seriesOf(tables: Pair<Table>, { column, first, largestAbsolute = first }: ColumnDifference): Series[] {
  const keys = Object.keys(largestAbsolute.key);
  const axes = AXES.filter((name) => keys.includes(name));
  return (axes.length > 0 ? axes : keys.slice(-1))
    .map((along) => seriesAlong(tables, column, along, largestAbsolute.key))
    .filter(({ points }) => points.some(({ values }) => values.some(Number.isFinite)));
}

import { type Criteria, isTolerated } from "./criteria.js";
import type { JoinedRow } from "./join.js";
import type { Layout } from "./keys.js";
import { type CellValue, cellValue, type Row } from "./parse.js";
import { earliest, type Reach, reachOf } from "./reach.js";

export interface CellDifference {
  readonly key: Readonly<Record<string, string>>;
  readonly a: CellValue;
  readonly b: CellValue;
  /** B less A. Unset unless both are numbers. */
  readonly absolute?: number;
  /** That, as a fraction of A's size. Unset where A is 0. */
  readonly relative?: number;
}

/** The cells of one column that differ by more than the tolerances. */
export interface ColumnDifference extends Reach {
  readonly column: string;
  /** The rows that both sides have. */
  readonly cellsCompared: number;
  /** Among the cells that differ, those where a side has text, NaN or nothing. */
  readonly notNumbers: number;
  readonly first: CellDifference;
  readonly largestAbsolute?: CellDifference;
  readonly largestRelative?: CellDifference;
}

type Cell = Omit<CellDifference, "key"> & { readonly key: Row };

function measured(key: Row, a: CellValue, b: CellValue): Cell {
  if (typeof a === "string" || typeof b === "string") return { key, a, b };
  return { key, a, b, absolute: b - a, relative: a === 0 ? undefined : (b - a) / Math.abs(a) };
}

function largest(cells: readonly Cell[], measure: "absolute" | "relative"): Cell | undefined {
  const size = (cell?: Cell): number => Math.abs(cell?.[measure] ?? 0);
  return cells.reduce<Cell | undefined>((best, cell) => (size(cell) > size(best) ? cell : best), undefined);
}

export function compareColumn(
  rows: readonly JoinedRow[],
  { keys, values }: Layout,
  column: string,
  criteria: Criteria,
): { readonly difference?: ColumnDifference; readonly tolerated: number } {
  const place = values.indexOf(column);
  const all = rows.flatMap(({ key, a, b }) =>
    a && b ? [measured(key, cellValue(a[place]), cellValue(b[place]))] : [],
  );
  const unequal = all.filter(({ a, b }) => a !== b);
  const cells = unequal.filter(({ a, b }) => !isTolerated(a, b, criteria));
  const tolerated = unequal.length - cells.length;
  if (cells.length === 0) return { tolerated };

  const named = (cell: Cell): CellDifference => ({
    ...cell,
    key: Object.fromEntries(keys.map((name, index) => [name, cell.key[index]])),
  });
  const [byAbsolute, byRelative] = [largest(cells, "absolute"), largest(cells, "relative")];
  const difference = {
    column,
    ...reachOf(keys, cells),
    cellsCompared: all.length,
    notNumbers: cells.filter(({ absolute }) => absolute === undefined).length,
    first: named(earliest(keys, cells)[0]),
    largestAbsolute: byAbsolute && named(byAbsolute),
    largestRelative: byRelative && named(byRelative),
  };
  return { difference, tolerated };
}

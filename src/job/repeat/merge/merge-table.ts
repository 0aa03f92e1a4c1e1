import type { TableRow } from "../../../engine/index.js";
import type { Cell } from "../../../io/cells.js";
import type { ResultTable, TableLayout } from "../../../output/result-table.js";
import { type Interval, SUFFIXES, Tally } from "./tally.js";

export interface MergedLayout extends TableLayout {
  readonly keys: number;
  readonly sums: readonly string[];
}

interface MergedRow {
  readonly labels: TableRow;
  readonly tallies: readonly Tally[];
  /** How many replicates have it. */
  present: number;
}

/** Numbers come first, then labels such as `15-19` by their first number, then other labels as they first appear. */
function inOrder(rows: MergedRow[], keys: number): MergedRow[] {
  const places = Array.from({ length: keys }, (_, column) => {
    const cells = [...new Set(rows.map(({ labels }) => labels[column]))];
    const size = (cell: Cell): number => (typeof cell === "number" ? cell : Number.parseFloat(cell));
    const counted = cells.filter((cell) => !Number.isNaN(size(cell))).sort((one, other) => size(one) - size(other));
    const named = cells.filter((cell) => Number.isNaN(size(cell)));
    return new Map([...counted, ...named].map((cell, place) => [cell, place]));
  });
  return rows.sort((one, other) => {
    const column = one.labels.findIndex((label, at) => label !== other.labels[at]);
    return column < 0
      ? 0
      : Number(places[column].get(one.labels[column])) - Number(places[column].get(other.labels[column]));
  });
}

/** A user's table can itself have both `x` and `x_se`. */
function mergedColumns({ columns, keys }: MergedLayout): string[] {
  const taken = new Set(columns);
  const named = (column: string, suffix: string): string => {
    let name = column + suffix;
    while (suffix !== "" && taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  const figures = columns.slice(keys).flatMap((column) => SUFFIXES.map((suffix) => named(column, suffix)));
  return [...columns.slice(0, keys), ...figures];
}

/** One table's means, standard errors and intervals. `replicates` gives the rows of each in turn, and may give none. */
export function mergeTable(
  layout: MergedLayout,
  replicates: Iterable<readonly TableRow[]>,
  interval: Interval,
): ResultTable & { readonly keys: number } {
  const { title, keys, sums } = layout;
  const figures = layout.columns.slice(keys);
  const merged = new Map<string, MergedRow>();
  let count = 0;
  let ofFirst = 0;
  for (const rows of replicates) {
    if (count++ === 0) ofFirst = rows.length;
    const seen = new Set<string>();
    for (const row of rows) {
      const labels = row.slice(0, keys);
      let name = JSON.stringify(labels);
      // Rows with the same keys are matched in their order.
      while (seen.has(name)) name += "+";
      seen.add(name);
      const own = merged.get(name) ?? { labels, tallies: figures.map(() => new Tally(interval)), present: 0 };
      if (own.present++ === 0) merged.set(name, own);
      for (let figure = 0; figure < figures.length; figure++) own.tallies[figure].add(row[keys + figure]);
    }
  }
  const isSum = figures.map((column) => sums.includes(column));
  const all = [...merged.values()];
  const rows = (all.length === ofFirst ? all : inOrder(all, keys)).map(({ labels, tallies, present }) => [
    ...labels,
    ...tallies.flatMap((tally, figure) => {
      if (isSum[figure]) tally.addZeros(count - present);
      return tally.cells();
    }),
  ]);
  return { title, columns: mergedColumns(layout), keys, rows };
}

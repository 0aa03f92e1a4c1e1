import type { Pair } from "../replay/align.js";
import type { Results } from "../sides/results.js";
import { type Criteria, selectRows } from "../tables/criteria.js";
import { sharedLayout } from "../tables/keys.js";
import { inReadingOrder } from "../tables/order.js";
import { cellValue, parseTable, picker, type Row, type Table } from "../tables/parse.js";

/** One cell in every run: a value a seed, for each side. */
export interface CellSample {
  readonly key: Row;
  readonly values: Pair<number[]>;
}

export interface ColumnSample {
  readonly table: string;
  readonly column: string;
  readonly keys: readonly string[];
  /** NaN stands for a cell that holds no number. */
  readonly cells: readonly CellSample[];
}

/** A side's results, one a seed. */
export type Runs = readonly Results[];

/** The value columns that both sides have. A row that a run leaves out counts as 0, as in tables of rare events. */
export function columnSamples(runs: Pair<Runs>, criteria: Criteria): ColumnSample[] {
  const names = inReadingOrder(runs[0].flatMap(({ tables }) => Object.keys(tables)));
  return names
    .filter((name) => (criteria.table ?? name) === name)
    .flatMap((name) => {
      const [a, b] = runs.map((side) =>
        side.map(({ tables }) => (Object.hasOwn(tables, name) ? parseTable(tables[name], `${name}.csv`) : undefined)),
      );
      return samplesOf(name, [a, b], criteria);
    });
}

function samplesOf(table: string, sides: Pair<(Table | undefined)[]>, criteria: Criteria): ColumnSample[] {
  const [firstOfA, firstOfB] = sides.map((side) => side.find((run) => run !== undefined));
  if (!firstOfA || !firstOfB) return [];
  const { keys, values, rowsMatch } = sharedLayout(firstOfA, firstOfB);
  if (!rowsMatch) return [];
  const zeros = (): number[] => sides[0].map(() => 0);
  return values
    .filter((column) => (criteria.column ?? column) === column)
    .map((column) => {
      const cells = new Map<string, CellSample>();
      for (const [side, runs] of sides.entries()) {
        for (const [seed, run] of runs.entries()) {
          if (!run) continue;
          const [keyOf, place] = [picker(run, keys), run.columns.indexOf(column)];
          for (const row of selectRows(run, criteria)) {
            const key = keyOf(row);
            const text = JSON.stringify(key);
            const cell = cells.get(text) ?? { key, values: [zeros(), zeros()] };
            const value = cellValue(row[place]);
            cell.values[side][seed] += typeof value === "number" ? value : Number.NaN;
            cells.set(text, cell);
          }
        }
      }
      return { table, column, keys, cells: [...cells.values()] };
    });
}

import { type Criteria, selectRows } from "./criteria.js";
import type { Layout } from "./keys.js";
import { picker, type Row, type Table } from "./parse.js";

/** The rows of two tables that have one key. `a` and `b` hold the value columns, and are unset where a side has no row. */
export interface JoinedRow {
  readonly key: Row;
  a?: Row;
  b?: Row;
}

/** A's rows in their order, and then those that only B has. A key that repeats is matched in order of appearance. */
export function joinRows(a: Table, b: Table, { keys, values }: Layout, { where }: Criteria): JoinedRow[] {
  const joined = new Map<string, JoinedRow>();
  for (const [side, table] of [["a", a] as const, ["b", b] as const]) {
    const [keyOf, valuesOf] = [picker(table, keys), picker(table, values)];
    const seen = new Map<string, number>();
    for (const row of selectRows(table, { where })) {
      const key = keyOf(row);
      const text = JSON.stringify(key);
      const appearance = (seen.get(text) ?? 0) + 1;
      seen.set(text, appearance);
      const entry = joined.get(text + appearance) ?? { key };
      entry[side] = valuesOf(row);
      joined.set(text + appearance, entry);
    }
  }
  return [...joined.values()];
}

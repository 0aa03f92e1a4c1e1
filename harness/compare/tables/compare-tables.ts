import { InputError } from "../../../src/index.js";
import type { Pair } from "../replay/align.js";
import type { Results } from "../sides/results.js";
import { type ColumnDifference, compareColumn } from "./column-difference.js";
import { type Criteria, isExact, selectRows } from "./criteria.js";
import { joinRows } from "./join.js";
import { sharedLayout } from "./keys.js";
import { inReadingOrder } from "./order.js";
import { parseTable, type Table } from "./parse.js";
import { type Reach, reachOf } from "./reach.js";

export interface TableDifference {
  readonly table: string;
  /**
   * `same` allows for the tolerances. `regrouped` rows are split by other keys, so no cells are compared. A `rewritten`
   * table has the same values in other bytes, which counts only in an exact comparison.
   */
  readonly status: "same" | "changed" | "added" | "removed" | "regrouped" | "rewritten";
  readonly keys: readonly string[];
  readonly addedColumns: readonly string[];
  readonly removedColumns: readonly string[];
  readonly addedRows?: Reach;
  readonly removedRows?: Reach;
  readonly columns: readonly ColumnDifference[];
  /** The cells that differ within the tolerances. */
  readonly tolerated: number;
}

type Findings = Omit<TableDifference, "table">;

const NOTHING = { keys: [], addedColumns: [], removedColumns: [], columns: [], tolerated: 0 } as const;

export const anyDiffers = (tables: readonly TableDifference[]): boolean =>
  tables.some(({ status }) => status !== "same");

/** Every table that the criteria select on either side, in reading order. `labels` name the sides in messages. */
export function compareTables(sides: Pair<Results>, criteria: Criteria, labels: Pair<string>): TableDifference[] {
  const names = sides.flatMap(({ tables, record }) => [...Object.keys(tables), ...(record?.tables ?? [])]);
  const selected = inReadingOrder(names).filter((name) => (criteria.table ?? name) === name);
  const selectsCells = criteria.column !== undefined || criteria.where !== undefined;
  return selected.flatMap((table): TableDifference[] => {
    const texts = sides.map(({ tables }) => (Object.hasOwn(tables, table) ? tables[table] : undefined));
    const [a, b] = texts.map((text, side) =>
      text === undefined ? undefined : parseTable(text, `${labels[side]}/tables/${table}.csv`),
    );
    if (!a && !b) throw new InputError(`run.json lists the table ${table}, but neither side has tables/${table}.csv.`);
    if (selectsCells && [a, b].every((side) => !side || selectRows(side, criteria).length === 0)) return [];
    if (!a || !b) return [{ table, status: a ? "removed" : "added", ...NOTHING }];
    const findings = compareTable(a, b, criteria);
    const rewritten = findings.status === "same" && isExact(criteria) && texts[0] !== texts[1];
    return [{ table, ...findings, status: rewritten ? "rewritten" : findings.status }];
  });
}

function compareTable(a: Table, b: Table, criteria: Criteria): Findings {
  const layout = sharedLayout(a, b);
  const { keys, values } = layout;
  const counts = (name: string): boolean => (criteria.column ?? name) === name;
  const only = (one: Table, other: Table): string[] => one.columns.filter((name) => !other.columns.includes(name));
  if (!layout.rowsMatch) {
    return { status: "regrouped", ...NOTHING, keys, addedColumns: only(b, a), removedColumns: only(a, b) };
  }
  const [addedColumns, removedColumns] = [only(b, a).filter(counts), only(a, b).filter(counts)];
  const rows = joinRows(a, b, layout, criteria);
  const [addedRows, removedRows] = [rows.filter((row) => !row.a), rows.filter((row) => !row.b)].map((lone) =>
    lone.length > 0 ? reachOf(keys, lone) : undefined,
  );
  const compared = values.filter(counts).map((column) => compareColumn(rows, layout, column, criteria));
  const columns = compared.flatMap(({ difference }) => difference ?? []);
  const tolerated = compared.reduce((sum, column) => sum + column.tolerated, 0);
  const changed = addedRows || removedRows || columns.length + addedColumns.length + removedColumns.length > 0;
  return {
    status: changed ? "changed" : "same",
    keys,
    addedColumns,
    removedColumns,
    addedRows,
    removedRows,
    columns,
    tolerated,
  };
}

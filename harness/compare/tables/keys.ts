import { cellValue, picker, type Table } from "./parse.js";

/** Columns of numbers that say which row it is, even in a table where they have one value only. */
const DIMENSIONS = new Set(["year", "sex", "age", "birth_year", "pension_system", "years_of_residence"]);
/** What stands where a number is missing or broken. It does not make a column one of labels. */
const NO_NUMBER = /^(|\.|na|nan|[+-]?inf(inity)?)$/i;

function holdsLabels({ columns, rows }: Table, name: string): boolean {
  const place = columns.indexOf(name);
  const cells = rows.map((row) => row[place]).filter((cell) => !NO_NUMBER.test(cell));
  return cells.length > 0 && cells.every((cell) => typeof cellValue(cell) === "string");
}

/** How many rows can be told apart by these columns. */
function distinctRows(table: Table, names: readonly string[]): number {
  const pick = picker(table, names);
  return new Set(table.rows.map((row) => JSON.stringify(pick(row)))).size;
}

/**
 * The columns that say which row it is. A tidy table has them first, so they are the known dimensions and, from the
 * left, each column that holds labels or is needed to tell the rows apart; never the last. A wrong guess hides nothing:
 * a changed key shows as one row removed and one added.
 */
export function keyColumns(table: Table): string[] {
  const keys = table.columns.filter((name) => DIMENSIONS.has(name));
  const distinct = distinctRows(table, table.columns);
  for (const name of table.columns.slice(0, -1).filter((name) => !DIMENSIONS.has(name))) {
    if (!holdsLabels(table, name) && distinctRows(table, keys) === distinct) break;
    keys.push(name);
  }
  return table.columns.filter((name) => keys.includes(name));
}

export interface Layout {
  readonly keys: readonly string[];
  readonly values: readonly string[];
  /** False if a side splits its rows by a column that the other lacks. */
  readonly rowsMatch: boolean;
}

/** The keys and values among the columns that two versions of a table share. */
export function sharedLayout(a: Table, b: Table): Layout {
  const shared = a.columns.filter((name) => b.columns.includes(name));
  const ownKeys = [a, b].map(keyColumns);
  const keys = shared.filter((name) => ownKeys.some((own) => own.includes(name)));
  const rowsMatch = [a, b].every((table, side) => distinctRows(table, keys) >= distinctRows(table, ownKeys[side]));
  return { keys, values: shared.filter((name) => !keys.includes(name)), rowsMatch };
}

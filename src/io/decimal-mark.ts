import { type DecimalMark, decimalMarkOf, markImpliedByGrouping } from "./numbers.js";
import type { Table } from "./table.js";

interface Evidence {
  readonly shown: DecimalMark | undefined;
  readonly implied: DecimalMark | undefined;
}

const evidenceByTable = new WeakMap<Table, Evidence[]>();

/**
 * Settles a number such as 1,234. The other numbers of its column decide, or else those of the table, the table's
 * format, or the way the column groups its thousands.
 */
export function decimalMarkFor(table: Table, column: number, text: string): DecimalMark | undefined {
  const evidence = evidenceByTable.get(table) ?? gather(table);
  evidenceByTable.set(table, evidence);
  const { shown, implied } = evidence[column];
  const { decimalMark } = table;
  return shown ?? (decimalMark && text.includes(decimalMark) ? decimalMark : implied);
}

function gather(table: Table): Evidence[] {
  const columns = table.columns.map((_, index) => table.rows.map((row) => row.cells[index]));
  const own = columns.map(decimalMarkOf);
  const marks = new Set(own.filter((mark) => mark !== undefined));
  const common = marks.size === 1 ? [...marks][0] : undefined;
  return columns.map((texts, index) => ({ shown: own[index] ?? common, implied: markImpliedByGrouping(texts) }));
}

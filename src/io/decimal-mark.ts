import { type DecimalMark, decimalMarkOf, isAmbiguous, markImpliedByGrouping, unambiguous } from "./numbers.js";
import type { Table } from "./table-shape.js";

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

/** Settles every such number that can be, so that a part of the table reads as it did in the whole. */
export function withNumbersSettled(table: Table, chosen?: DecimalMark): Table {
  const settled = (text: string, column: number): string => {
    const mark = isAmbiguous(text) && (chosen ?? decimalMarkFor(table, column, text));
    return mark ? unambiguous(text, mark) : text;
  };
  const rows = table.rows.map((row) =>
    row.cells.some(isAmbiguous) ? { line: row.line, cells: row.cells.map(settled) } : row,
  );
  return { ...table, rows };
}

function gather(table: Table): Evidence[] {
  const columns = table.columns.map((_, index) => table.rows.map((row) => row.cells[index]));
  const own = columns.map(decimalMarkOf);
  const marks = new Set(own.filter((mark) => mark !== undefined));
  const common = marks.size === 1 ? [...marks][0] : undefined;
  return columns.map((texts, index) => ({ shown: own[index] ?? common, implied: markImpliedByGrouping(texts) }));
}

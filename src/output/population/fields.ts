/** How a model population's values are written. */

import { type Cell, formatNumber } from "../../io/cells.js";
import { formatPrn } from "../../io/prn.js";
import type { SinkColumn } from "../../io/stream/sink.js";
import type { PlannedColumn, PlannedPopulation } from "./plan.js";

/** The longest name that SAS and Stata take. */
const SHORT_NAME = 32;

export interface Field extends SinkColumn {
  readonly column: PlannedColumn;
  /** Of a value that is not missing. */
  cellOf(value: number): Cell;
}

/** `idText` is given where ids are a register's own. */
export function fieldsOf({ spec, columns }: PlannedPopulation, idText?: (id: number) => string): Field[] {
  const hasCodes = spec.format === "fixed" || spec.format === "packed";
  return columns.map((column, index): Field => {
    const { kind, labels, whole } = column.variable;
    const mark = `_${index + 1}`;
    const isCut = spec.abbreviate && column.name.length > SHORT_NAME;
    const named = { column, name: isCut ? column.name.slice(0, SHORT_NAME - mark.length) + mark : column.name };
    if (kind === "person" && idText) return { ...named, type: "text", cellOf: idText };
    if (labels && !hasCodes) return { ...named, type: "text", cellOf: (code) => labels[code] };
    if (kind !== "number" || whole) return { ...named, type: "integer", cellOf: (value) => value };
    const decimals = spec.decimals ?? (column.isMoney ? 2 : 6);
    return {
      ...named,
      type: "number",
      cellOf: (value) => (decimals < 0 ? value : Number(value.toFixed(decimals))) + 0,
    };
  });
}

export function fixedText(field: Field, value: number): string {
  if (Number.isNaN(value)) return ".";
  const cell = field.cellOf(value);
  return typeof cell === "number" ? formatNumber(cell) : cell.replace(/\s/g, "_");
}

/** The record description. `widths` and `gap` are those of a file with fixed columns. */
export function describeRecord(title: string, fields: readonly Field[], widths?: readonly number[], gap = 0): string {
  let start = 1;
  const rows = fields.map(({ name, type, column }, index) => {
    const place = widths ? [start, widths[index]] : [];
    start += (widths?.[index] ?? 0) + gap;
    const values = column.variable.labels?.map((label, code) => (widths ? `${code}=${label}` : label)) ?? [];
    return [index + 1, name, ...place, type, column.name, column.description, values.join(" ")];
  });
  const columns = ["field", "name", ...(widths ? ["start", "width"] : []), "type", "variable", "description", "values"];
  return formatPrn(title, columns, rows);
}

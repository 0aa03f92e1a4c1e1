import { categoriesOf, totalsOf } from "./column-categories.js";
import type { Row } from "./delimited.js";
import { InputError } from "./input-error.js";
import { regionCodeOf } from "./labels/categories.js";
import { dimensionNamed, remarkColumns } from "./labels/names.js";
import { unambiguous } from "./numbers.js";
import { listed, shown } from "./suggest.js";
import { optionalNumberAt } from "./table-cells.js";
import { type Table, withLabelColumn, withNote, withoutColumns } from "./table-shape.js";

/**
 * Adds up the figures over a column, which is then left out. Totals do not count, nor does a region whose code starts
 * with that of another, as 0301 does with 03. A sum with a missing part is missing.
 */
export function summedOver(table: Table, column: number, figures: readonly number[]): Table {
  const { parts, nested } = partsOf(table, column);
  const dropped = [...withLabelColumn(table, column), ...remarkColumns(table.columns)];
  const notKeys = new Set([...dropped, ...figures]);
  const groups = new Map<string, { first: Row; sums: number[]; seen: Set<string> }>();
  for (const row of table.rows) {
    const category = row.cells[column];
    if (!parts.has(category)) continue;
    const key = row.cells.filter((_, index) => !notKeys.has(index)).join("\0");
    const group = groups.get(key) ?? { first: row, sums: figures.map(() => 0), seen: new Set<string>() };
    groups.set(key, group);
    if (group.seen.has(category)) {
      const cause = `the row repeats an earlier one for ${shown(category)}, and would be counted twice. Remove one.`;
      throw new InputError(cause, { file: table.file, line: row.line });
    }
    group.seen.add(category);
    for (const [index, figure] of figures.entries()) {
      const part = optionalNumberAt(table, row, figure);
      // A message about the missing sum then points at the part that is missing.
      if (part === undefined && !Number.isNaN(group.sums[index])) group.first = row;
      group.sums[index] += part ?? Number.NaN;
    }
  }
  const rows = [...groups.values()].map(({ first, sums }) => {
    const cells = [...first.cells];
    for (const [index, sum] of sums.entries())
      cells[figures[index]] = Number.isNaN(sum) ? "" : unambiguous(String(sum));
    return { line: first.line, cells };
  });
  const short = [...groups.values()].filter(({ seen }) => seen.size < parts.size).length;
  const lacking = short > 0 ? ` In ${short} of the ${groups.size} sums, some of them have no row.` : "";
  const leftOut =
    nested.length > 0 ? ` Left out, since their codes start with that of another: ${listed(nested)}.` : "";
  const note = `The figures are summed over ${parts.size} categories of ${table.columns[column]}.${lacking}${leftOut}`;
  return withNote(withoutColumns({ ...table, rows }, dropped), note);
}

/** The categories that are added up, and the regions that are not, as they lie in one that is. */
function partsOf(table: Table, column: number): { parts: Set<string>; nested: string[] } {
  const totals = new Set(totalsOf(table, column));
  const others = [...categoriesOf(table, column).keys()].filter((category) => !totals.has(category));
  if (others.length === 0) return { parts: new Set([...totals].slice(0, 1)), nested: [] };
  const nested = dimensionNamed(table.columns[column]) === "region" ? nestedRegions(others) : [];
  const parts = new Set(others);
  for (const label of nested) parts.delete(label);
  return { parts, nested };
}

function nestedRegions(labels: readonly string[]): string[] {
  const codeOf = (label: string): string => regionCodeOf(label) ?? (/^[A-Z]{2}[A-Z\d]{0,3}$/.test(label) ? label : "");
  const codes = new Set(labels.map(codeOf));
  // Codes that run on from 99 to 100 are serial numbers.
  if (codes.has("99") && codes.has("100")) return [];
  const [hasOneDigit, hasFourDigits] = [/^[1-9]$/, /^\d{4}$/].map((form) => [...codes].some((code) => form.test(code)));
  const lengthsAbove = (code: string): number[] => {
    if (/^\d{4}$/.test(code)) return [2];
    if (!/^[1-9]\d\d$/.test(code)) return [2, 3, 4, 6];
    // Beside codes of four digits, one of three has lost its leading zero: 301 is Oslo, and lies in 3 and not in 30.
    if (hasFourDigits) return [1];
    return hasOneDigit ? [] : [2];
  };
  const liesInAnother = (code: string): boolean =>
    lengthsAbove(code).some((length) => length < code.length && codes.has(code.slice(0, length)));
  return labels.filter((label) => liesInAnother(codeOf(label)));
}

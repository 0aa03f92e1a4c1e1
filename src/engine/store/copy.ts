/**
 * Copying and clearing rows. None of it writes a zero over a zero. Many columns are 0 throughout for the young, and on a
 * system that has one page for all that is only read, they then cost no memory.
 */

import type { Column } from "./attribute.js";
import { copyBytes } from "./copy-bytes.js";
import { isBlank } from "./scan.js";

export interface ColumnsByType {
  readonly bytes: readonly Uint8Array[];
  readonly shorts: readonly Int16Array[];
  readonly words: readonly Int32Array[];
  readonly floats: readonly Float64Array[];
}

export function columnsByType(columns: readonly Column[]): ColumnsByType {
  return {
    bytes: columns.filter((column) => column instanceof Uint8Array),
    shorts: columns.filter((column) => column instanceof Int16Array),
    words: columns.filter((column) => column instanceof Int32Array),
    floats: columns.filter((column) => column instanceof Float64Array),
  };
}

/**
 * A row lies in as many places as there are columns, and the processor fetches them side by side. Each type has a loop
 * of its own, since one that sees all four is compiled to several times the work.
 */
export function copyRow({ bytes, shorts, words, floats }: ColumnsByType, from: number, to: number): void {
  for (let at = 0; at < bytes.length; at++) if (bytes[at][from] | bytes[at][to]) bytes[at][to] = bytes[at][from];
  for (let at = 0; at < shorts.length; at++) if (shorts[at][from] | shorts[at][to]) shorts[at][to] = shorts[at][from];
  for (let at = 0; at < words.length; at++) if (words[at][from] | words[at][to]) words[at][to] = words[at][from];
  for (let at = 0; at < floats.length; at++) {
    const column = floats[at];
    if (!Object.is(column[from], 0) || !Object.is(column[to], 0)) column[to] = column[from];
  }
}

/** The two runs of rows do not overlap. */
export function copyBlock(column: Column, from: number, to: number, rows: number): void {
  if (isBlank(column, from, from + rows)) clearBlock(column, to, to + rows);
  else copyBytes(column.subarray(from, from + rows), column.subarray(to, to + rows));
}

export function clearBlock(column: Column, start: number, end: number): void {
  if (!isBlank(column, start, end)) column.fill(0, start, end);
}

import type { Column } from "./attribute.js";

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
  for (let at = 0; at < bytes.length; at++) bytes[at][to] = bytes[at][from];
  for (let at = 0; at < shorts.length; at++) shorts[at][to] = shorts[at][from];
  for (let at = 0; at < words.length; at++) words[at][to] = words[at][from];
  for (let at = 0; at < floats.length; at++) floats[at][to] = floats[at][from];
}

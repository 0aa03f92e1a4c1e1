import { InputError } from "../../../io/input-error.js";
import { bare } from "../../../io/labels/names.js";
import { firstThree } from "../../../io/suggest.js";
import type { Table } from "../../../io/table.js";

/** A region or a municipality. Its code is text, and keeps its leading zeros. */
export interface Place {
  readonly code: string;
  readonly name: string;
  /** Codes that it, or a part of it, has had. */
  readonly formerCodes?: readonly string[];
}

/** "0301 Oslo" has a code and a name, and so has Statistikkbanken's "K-0301 Oslo". Any other label is all code. */
export function splitLabel(label: string): Place {
  const [, code, name = ""] = /^(?:K[-_.])?(\d+)(?:\s+(.*))?$/i.exec(label) ?? [label, label];
  return { code, name };
}

/** What two spellings of a code share. A spreadsheet drops leading zeros. */
export function keyOf(label: string): string {
  const { code } = splitLabel(label);
  return code.replace(/^0+(?=\d)/, "").toLowerCase();
}

/** Gives the index of the place that a label names, by its code, a former code, or a name that no other place has. */
export function finderOf(places: readonly Place[]): (label: string) => number | undefined {
  const indices = new Map<string, number | undefined>();
  places.forEach(({ name }, index) => {
    if (name !== "") indices.set(keyOf(name), indices.has(keyOf(name)) ? undefined : index);
  });
  places.forEach(({ code, formerCodes = [] }, index) => {
    for (const each of [code, ...formerCodes]) indices.set(keyOf(each), index);
  });
  return (label) => indices.get(keyOf(label));
}

export function describePlaces(places: readonly Place[]): string {
  return firstThree(places.map(({ code, name }) => `${code} ${name}`.trim()));
}

/** The index of the first of these columns that the table has. Only letters and digits count in a name. */
export function columnAmong({ columns }: Table, names: readonly string[]): number | undefined {
  return names.map((name) => columns.map(bare).indexOf(bare(name))).find((index) => index >= 0);
}

export function requireAmong(table: Table, names: readonly string[]): number {
  const index = columnAmong(table, names);
  if (index !== undefined) return index;
  const message = `there is no column "${names[0]}". The columns are ${table.columns.join(", ")}. Add or rename one.`;
  throw new InputError(message, { file: table.file });
}

export const MUNICIPALITY_COLUMNS = ["municipality", "municipality_code", "kommune", "kommunenummer"] as const;
export const REGION_COLUMNS = ["region", "region_code", "prognoseregion", "county", "fylke"] as const;

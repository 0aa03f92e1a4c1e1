import type { Row } from "./parse.js";

/** The values that each key takes, with runs of whole numbers as ranges: { sex: ["male"], age: ["0-4", "9"] }. */
export type Whom = Readonly<Record<string, readonly string[]>>;

/** When some rows begin, and whom they concern: the two things that Manual Q says to check first. */
export interface Reach {
  readonly count: number;
  /** Unset in a table with no year. */
  readonly firstYear?: number;
  readonly whomAtFirst: Whom;
  readonly whom: Whom;
}

const WHOLE = /^(0|[1-9]\d{0,14})$/;

function asRanges(cells: Iterable<string>): string[] {
  const distinct = [...new Set(cells)];
  const runs: [number, number][] = [];
  const numbers = distinct.filter((cell) => WHOLE.test(cell)).map(Number);
  for (const number of numbers.sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  const ranges = runs.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`));
  return [...ranges, ...distinct.filter((cell) => !WHOLE.test(cell))];
}

/** Those of the items that lie in the earliest year, or all if they have no year. */
export function earliest<Item extends { readonly key: Row }>(keys: readonly string[], items: readonly Item[]): Item[] {
  const years = items.map(({ key }) => yearOf(keys, key));
  const first = years.reduce((least: number, year) => Math.min(least, year ?? least), Number.POSITIVE_INFINITY);
  return items.filter((_, index) => !Number.isFinite(first) || years[index] === first);
}

function yearOf(keys: readonly string[], key: Row): number | undefined {
  const cell = key[keys.indexOf("year")] ?? "";
  return WHOLE.test(cell) ? Number(cell) : undefined;
}

/** For one or more rows. */
export function reachOf(keys: readonly string[], items: readonly { readonly key: Row }[]): Reach {
  const first = earliest(keys, items);
  const whomOf = (some: typeof items, names: readonly string[]): Whom =>
    Object.fromEntries(names.map((name) => [name, asRanges(some.map(({ key }) => key[keys.indexOf(name)]))]));
  const others = keys.filter((name) => name !== "year");
  return {
    count: items.length,
    firstYear: yearOf(keys, first[0].key),
    whomAtFirst: whomOf(first, others),
    whom: whomOf(items, keys),
  };
}

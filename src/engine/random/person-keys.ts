import { hash, scramble } from "./hash.js";

/** The key of a child comes from its mother's and the year, so it does not depend on who else is born. */
export function childKey(mothersKey: number, year: number): number {
  return hash(scramble(year), year, mothersKey);
}

/**
 * Keys for persons who enter with no mother. They come from whole numbers that say where the persons enter, such as
 * year, sex and age, and from a count within that, so they do not depend on who enters anywhere else.
 */
export function entrantKeys(
  origin: readonly number[],
  persons: number,
  keys: Int32Array = new Int32Array(persons),
): Int32Array {
  const high = origin.reduce((mixed, part) => hash(mixed, 1, part), 0);
  const low = origin.reduce((mixed, part) => hash(mixed, 2, part), 0);
  for (let index = 0; index < persons; index++) keys[index] = hash(high, low, index);
  return keys;
}

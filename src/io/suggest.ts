import { closest, distance } from "fastest-levenshtein";

/** ` Did you mean "x"?` for the known name nearest to a mistyped one, or nothing when none is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= Math.max(2, name.length / 3) ? ` Did you mean "${nearest}"?` : "";
}

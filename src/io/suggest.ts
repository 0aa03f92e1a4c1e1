import { closest, distance } from "fastest-levenshtein";

const LONGEST_NAME = 200;
const MOST_LISTED = 12;

/** ` Did you mean "x"?` for the known name nearest to a mistyped one, or nothing when none is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (known.length === 0 || name.length > LONGEST_NAME) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= Math.max(2, name.length / 3) ? ` Did you mean "${nearest}"?` : "";
}

/** A user's text as a message shows it: quoted, and cut if it is long. */
export function shown(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The first few of the texts, for a message. */
export function listed(texts: readonly string[]): string {
  const more = texts.length > MOST_LISTED ? ` and ${texts.length - MOST_LISTED} more` : "";
  return texts.slice(0, MOST_LISTED).map(shown).join(", ") + more;
}

/** The first three of some files' names, for a message. */
export function firstThree(names: readonly string[]): string {
  return names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}

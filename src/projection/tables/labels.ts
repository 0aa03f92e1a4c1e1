/** The labels of rows. Each reader takes a label in lower case, and gives undefined for one that it does not know. */

import { parseNumber } from "../../io/numbers.js";
import type { Span } from "./span.js";

/** In the order of SEXES. The codes 1 and 2 are those of ISO 5218 and of Statistics Norway. */
const SEX_LABELS = [
  ["male", "males", "m", "man", "men", "boys", "1", "mann", "menn", "gutter"],
  ["female", "females", "f", "woman", "women", "w", "girls", "2", "k", "kvinne", "kvinner", "jenter"],
];

const LEVEL_LABELS = {
  L: ["l", "low", "lav"],
  M: ["m", "medium", "main", "middels"],
  H: ["h", "high", "høy"],
  K: ["k", "constant", "konstant"],
};
export type Level = keyof typeof LEVEL_LABELS;

/** Higher numbers are codes, such as 999 for an unknown age. */
const HIGHEST_AGE = 130;

/** Labels a row that sums other rows. */
export function isTotal(label: string): boolean {
  return /^(?:t|total|totalt|sum|all|all ages|both|both sexes|begge kjønn|i alt|alle)$/.test(label);
}

export function sexOf(label: string): number | undefined {
  const index = SEX_LABELS.findIndex((labels) => labels.includes(label));
  return index < 0 ? undefined : index;
}

export function levelOf(label: string): Level | undefined {
  return (["L", "M", "H", "K"] as const).find((level) => LEVEL_LABELS[level].includes(label));
}

/** "7", "5-9", "100+", "90 år og eldre", "under 5", and "12-" for twelve or under. */
export function agesOf(label: string): Span | undefined {
  const span = spanOf(label.replace(/\b(?:years?|yrs?)(?: old)?|år/g, "").trim());
  return span && span.first <= span.last && (span.last === Infinity ? span.first : span.last) <= HIGHEST_AGE
    ? span
    : undefined;
}

/** "2019" or "2020-2025", with the ends as they are written. */
export function yearsOf(label: string): Span | undefined {
  const span = spanOf(label);
  return span && span.first <= span.last && span.last <= 9999 && !/^\D|[-–]$/.test(label) ? span : undefined;
}

function spanOf(label: string): Span | undefined {
  const single = parseNumber(label);
  if (single !== undefined)
    return Number.isInteger(single) && single >= 0 ? { first: single, last: single } : undefined;
  const text = label.replace(/\s+/g, "").replace(/[–—−]/g, "-");
  const [first, last] = (text.match(/\d+/g) ?? []).map(Number);
  if (/^\d+(?:-|to|til)\d+$/.test(text)) return { first, last };
  if (/^\d+(?:\+|plus|(?:and|or)(?:over|older|above|more)|(?:og|eller)(?:over|eldre|mer))$|^(?:>=|≥)\d+$/.test(text)) {
    return { first, last: Infinity };
  }
  if (/^(?:<|under|lessthan)\d+$/.test(text)) return { first: 0, last: first - 1 };
  if (/^\d+(?:-|(?:and|or)(?:under|younger))$/.test(text)) return { first: 0, last: first };
  return undefined;
}

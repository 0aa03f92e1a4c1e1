/** The labels of ages and years. Each reader takes a label in lower case, and gives undefined for an unknown one. */

import { parseNumber } from "../numbers.js";
import { afterCode, withoutFootnote } from "./categories.js";

/** Whole years of age or of the calendar, both ends included. An open end is infinite. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Higher numbers are codes, such as 999 for an unknown age. */
const HIGHEST_AGE = 130;
const AGE_UNIT = /\b(?:years?|yrs?)(?: old)?|år/g;

/** "7", "5-9", "100+", "90 år og eldre", "under 5", "12-" for twelve or under, and SDMX's Y7, Y5-9 and Y_GE85. */
export function agesOf(label: string): Span | undefined {
  const plain = withoutFootnote(label);
  const text = afterCode(plain);
  // In "01 0-17 år" the first number is a code, and in "5 - 9 år" it is not.
  const startsWithCode = text !== undefined && /^\S+ \d/.test(plain);
  if (text === undefined || text.search(AGE_UNIT) < 0) return startsWithCode ? undefined : ageSpanOf(plain);
  return startsWithCode ? ageSpanOf(text) : (ageSpanOf(plain) ?? ageSpanOf(text));
}

function ageSpanOf(label: string): Span | undefined {
  const span = spanOf(sdmxAgeInWords(label) ?? label.replace(AGE_UNIT, "").trim());
  return span && span.first <= span.last && (span.last === Infinity ? span.first : span.last) <= HIGHEST_AGE
    ? span
    : undefined;
}

function sdmxAgeInWords(code: string): string | undefined {
  const [, relation, first, last] = /^y(?:_?(lt|le|ge|gt))?(\d+)(?:[-t](\d+))?$/.exec(code) ?? [];
  if (first === undefined) return undefined;
  if (relation === undefined) return last === undefined ? first : `${first}-${last}`;
  return { lt: `<${first}`, le: `${first}-`, ge: `${first}+`, gt: `${Number(first) + 1}+` }[relation];
}

/** "2019" or "2020-2025", with the ends as they are written. 1 January stands for its year. */
export function yearsOf(label: string): Span | undefined {
  const plain = withoutFootnote(label).replace(/^(\d{4})(?:-01-01|:? \1)$/, "$1");
  const span = spanOf(plain);
  return span && span.first <= span.last && span.last <= 9999 && !/^\D|[-–]$/.test(plain) ? span : undefined;
}

/** A year, a span of years, or a quarter, month or week: 2020, 2020-2024, 2020K1, 2020-Q1, 2020M01. */
export function isPeriod(label: string): boolean {
  return /^(?:1[6-9]|2[0-2])\d\d(?:-?[hkmqsuw]\d\d?|[-–/]\d{4}|[-/]\d\d(?:-\d\d)?)?$/i.test(withoutFootnote(label));
}

function spanOf(label: string): Span | undefined {
  const single = parseNumber(label);
  if (single !== undefined)
    return Number.isInteger(single) && single >= 0 ? { first: single, last: single } : undefined;
  const text = label
    .replace(/^(?:from|fra) /, "")
    .replace(/\s+/g, "")
    .replace(/[–—−]/g, "-");
  const [first, last] = (text.match(/\d+/g) ?? []).map(Number);
  if (/^\d+(?:-|to|til)\d+$/.test(text)) return { first, last };
  if (/^\d+(?:\+|plus|(?:and|or|og|eller)(?:over|older|above|more|eldre|mer|meir|derover))$|^(?:>=|≥)\d+$/.test(text)) {
    return { first, last: Infinity };
  }
  if (/^(?:<|under|lessthan)\d+$/.test(text)) return { first: 0, last: first - 1 };
  if (/^\d+(?:-|(?:and|or|og|eller)(?:under|younger|less|yngre))$/.test(text)) return { first: 0, last: first };
  return undefined;
}

/** Statistikkbanken joins the dimensions across a table into one heading for each column, such as "Personer 2020". */

import { isTotal, sexOf } from "../labels/categories.js";
import { kindOfLabels } from "../labels/kinds.js";
import { columnOf, type Dimension } from "../labels/names.js";
import { agesOf, isPeriod } from "../labels/spans.js";
import type { Heading } from "./long-rows.js";

/** A heading is short. One that is longer is not searched. */
const MOST_WORDS = 40;

/** For each dimension that can be told by its labels: the most words in one, and whether words make one. */
const KNOWN: readonly [Dimension, number, (text: string) => boolean][] = [
  ["year", 1, isPeriod],
  ["age", 4, (text) => /^(?:under |less than )?\d\S* (?:år|years?)(?: |$)/.test(text) && agesOf(text) !== undefined],
  ["sex", 2, (text) => !/\d|^.$/.test(text) && (sexOf(text) !== undefined || isTotal(text))],
];

export function hasPeriod(heading: string): boolean {
  return wordsOf(heading).some(isPeriod);
}

/** Takes out each dimension that every heading has and no column down the side has. The rest are the contents. */
export function splitHeadings(texts: readonly string[], stubNames: readonly string[]): Heading[] {
  const lacks = (dimension: Dimension): boolean => columnOf(stubNames, dimension) === undefined;
  const whole = kindOfHeadings(texts);
  if (whole && lacks(whole)) return [{ name: whole, labels: texts }];
  let rest = texts.map(wordsOf);
  const found: Heading[] = [];
  for (const [name, most, isLabel] of KNOWN) {
    const parts = lacks(name) ? rest.map((words) => takeOut(words, most, isLabel)) : [undefined];
    if (!parts.every((part) => part !== undefined)) continue;
    const labels = parts.map(({ label }) => label);
    // A word that is the same in every heading is part of the contents, as in "Fødte per 1000 kvinner".
    if (name !== "year" && new Set(labels).size === 1) continue;
    found.push({ name, labels });
    rest = parts.map(({ others }) => others);
  }
  const contents = found.length > 0 ? rest.map((words) => words.join(" ")) : texts;
  if (lacks("age") && found.every(({ name }) => name !== "age") && kindOfHeadings(contents) === "age") {
    return [...found, { name: "age", labels: contents }];
  }
  const isNeeded = lacks("contents") ? contents.some((text) => text !== "") : new Set(contents).size > 1;
  return isNeeded ? [{ name: lacks("contents") ? "contents" : "heading", labels: contents }, ...found] : found;
}

function kindOfHeadings(texts: readonly string[]): Dimension | undefined {
  const areAges = texts.length > 2 && texts.every((text) => agesOf(text) || isTotal(text.toLowerCase()));
  return kindOfLabels(texts) ?? (areAges ? "age" : undefined);
}

/** "2020 - 2020" is a code and its text, and R writes X2020 for a column that is named 2020. */
function wordsOf(heading: string): string[] {
  const words = heading.replace(/\b(\d{4}\w{0,3}) (?:- )?\1\b|^x(\d{4})$/i, "$1$2").split(/\s+/);
  return words.length > MOST_WORDS ? [heading] : words;
}

/** The longest run of words that is a label, and of those the last. */
function takeOut(
  words: readonly string[],
  most: number,
  isLabel: (text: string) => boolean,
): { label: string; others: string[] } | undefined {
  for (let count = Math.min(most, words.length); count > 0; count--) {
    for (let start = words.length - count; start >= 0; start--) {
      const label = words.slice(start, start + count).join(" ");
      if (isLabel(label.toLowerCase())) return { label, others: words.toSpliced(start, count) };
    }
  }
  return undefined;
}

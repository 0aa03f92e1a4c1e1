import { InputError } from "../../io/input-error.js";
import type { Word } from "../../output/variables/word.js";

export interface Line {
  readonly text: string;
  /** None for an empty line or a comment. */
  readonly words: readonly Word[];
}

/** Within quotes, the quote itself is doubled. A keyword needs no blank before a quote. */
const WORD = /"((?:[^"]|"")*)("?)|!.*|[^\s!"]+/gs;

function wordsOf(text: string, file: string, line: number): Word[] {
  if (text.trimStart().startsWith("*")) return [];
  return [...text.matchAll(WORD)].flatMap(({ 0: whole, 1: inner, 2: closing, index }) => {
    const place = { file, line, column: index + 1 };
    if (whole.startsWith("!")) return [];
    if (inner === undefined) return [{ text: whole, place }];
    if (closing === "") throw new InputError("this quote is not closed on its line.", place);
    return [{ text: inner.replaceAll('""', '"'), place: { ...place, column: index + 2 }, quoted: true }];
  });
}

/** The lines of a control file that holds more than names and values. */
export function linesOf(content: string, file: string): Line[] {
  return content.split(/\r\n|\n|\r/).map((text, index) => ({ text, words: wordsOf(text, file, index + 1) }));
}

export const lowerCase = (word: Word | undefined): string => word?.text.toLowerCase() ?? "";

export function fail({ place }: Word, message: string): never {
  throw new InputError(message, place);
}

export function wholeNumberIn(word: Word, what: string, least: number, most: number): number {
  const value = /^[-−]?\d+$/.test(word.text) ? Number(word.text.replace("−", "-")) : Number.NaN;
  return value >= least && value <= most
    ? value + 0
    : fail(word, `${what} must be a whole number from ${least} to ${most}, not "${word.text}".`);
}

/** The one word that follows a name. */
export function onlyWord(name: Word, words: readonly Word[]): Word {
  if (words.length === 0) fail(name, `${name.text} has no value.`);
  if (words.length > 1) fail(words[1], `${name.text} takes one value, and "${words[1].text}" follows it.`);
  return words[0];
}

/** The items of a list, which blanks, commas or semicolons part. */
export function itemsIn(name: Word, words: readonly Word[]): Word[] {
  const items = words.flatMap(({ text, place }) =>
    [...text.matchAll(/[^\s,;]+/g)].map(({ 0: item, index }) => ({
      text: item,
      place: { ...place, column: (place.column ?? 1) + index },
    })),
  );
  return items.length > 0 ? items : fail(name, `${name.text} has no value.`);
}

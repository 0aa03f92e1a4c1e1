/** Lists of years, ages and birth cohorts, written out or named by a `format_` line. */

import { didYouMean } from "../../io/suggest.js";
import type { Span } from "../../output/tables/spec.js";
import type { Word } from "../../output/variables/word.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { fail, itemsIn, lowerCase } from "./words.js";

export const YEARS: Span = [1600, 3000];
const AGES: Span = [0, OLDEST_AGE];

/** `2020`, `2020-2050` or `2020-2050/10`. */
function stepped(item: Word, [least, most]: Span): { first: number; last: number; step: number | undefined } {
  const [, from, to = from, by] = /^(\d+)(?:[-–](\d+)(?:\/([1-9]\d*))?)?$/.exec(item.text) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (first >= least && first <= last && last <= most) return { first, last, step: by ? Number(by) : undefined };
  const [one, other] = least > 0 ? [2020, 2050] : [1, 20];
  const forms = `${one}, ${one}-${other} or ${one}-${other}/5`;
  return fail(item, `"${item.text}" is not a number or a rising span from ${least} to ${most}. Write ${forms}.`);
}

/** In rising order, each once. */
export function numbersIn(name: Word, words: readonly Word[], limits: Span): number[] {
  const all = itemsIn(name, words).flatMap((item) => {
    const { first, last, step = 1 } = stepped(item, limits);
    return range(first, last).filter((number) => (number - first) % step === 0);
  });
  return [...new Set(all)].sort((one, other) => one - other);
}

/** `1950-1979` is one group, and `1950-1979/10` three. */
function spansIn(name: Word, words: readonly Word[]): Span[] {
  const spans: Span[] = [];
  for (const item of itemsIn(name, words)) {
    const { first, last, step = last - first + 1 } = stepped(item, YEARS);
    if (first <= (spans.at(-1)?.[1] ?? 0)) fail(item, "groups of cohorts must rise, and cannot overlap.");
    for (let start = first; start <= last; start += step) spans.push([start, Math.min(last, start + step - 1)]);
  }
  return spans;
}

class NamedLists<List> {
  readonly byName = new Map<string, List>();

  constructor(
    readonly directive: string,
    readonly read: (name: Word, words: readonly Word[]) => List,
  ) {}

  /** A job's own list takes the place of a bundled one of the same name. */
  define([directive, name, ...words]: readonly Word[], own: Set<string> | undefined): void {
    if (!/^\p{L}[\p{L}\d_]*$/u.test(name?.text ?? ""))
      fail(name ?? directive, `${this.directive} must be followed by a name, and then by the list.`);
    const key = `${this.directive} ${lowerCase(name)}`;
    if (own?.has(key)) fail(name, `${key} is already defined. Remove one of the two.`);
    own?.add(key);
    if (own || !this.byName.has(lowerCase(name))) this.byName.set(lowerCase(name), this.read(name, words));
  }

  /** What follows a keyword: a name, or the list itself. */
  of(keyword: Word, words: readonly Word[]): List {
    const name = lowerCase(words[0]);
    if (words.length !== 1 || !/^\p{L}/u.test(name)) return this.read(keyword, words);
    const remedy = didYouMean(name, [...this.byName.keys()]) || ` Define it with "${this.directive} ${name} ...".`;
    return this.byName.get(name) ?? fail(words[0], `no list is named "${name}".${remedy}`);
  }
}

export class Formats {
  readonly years = new NamedLists("format_year", (name, words) => numbersIn(name, words, YEARS));
  readonly ages = new NamedLists("format_age", (name, words) => numbersIn(name, words, AGES));
  readonly cohorts = new NamedLists("format_cohorts", spansIn);
  readonly all = [this.years, this.ages, this.cohorts];
}

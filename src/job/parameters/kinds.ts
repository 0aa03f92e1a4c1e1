// The v3 interface of the zod package loads in a fifth of the time of the v4 one, and every run waits for it.

import { z } from "zod/v3";
import type { Definition, Kind } from "./definition.js";

const FIRST_YEAR = 1800;
const LAST_YEAR = 3000;
const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** Such as 1,250: a thousand and a quarter to some, one and a quarter to others. */
const COMMA_MAY_GROUP = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** A point is a decimal point, but nobody writes 5.000 for a count of five. */
const POINT_MAY_GROUP = /^[+-]?[1-9]\d{0,2}\.000$/;

/** Numbers that pass `accepts`. Only a custom issue's message reaches the user; for the rest, `expected` does. */
function numbers(expected: string, whole: boolean, accepts: (value: number) => boolean): Kind<number> {
  const schema = z
    .string()
    .transform((written, context) => {
      const text = written.replace("\u2212", "-");
      if (COMMA_MAY_GROUP.test(text) || (whole && POINT_MAY_GROUP.test(text))) {
        const readings = `${text.replace(/[.,]/, "")} or ${Number(text.replace(",", "."))}`;
        context.addIssue({
          code: "custom",
          message: `"${written}" could mean ${readings}. Write the one that you mean.`,
        });
        return z.NEVER;
      }
      const value = NUMBER.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
      // Adding 0 turns -0 into 0.
      return accepts(value) ? value + 0 : Number.NaN;
    })
    .pipe(whole ? z.number().int() : z.number().finite());
  return { schema, expected, isNumber: true };
}

export function wholeNumber(min: number, max: number): Kind<number> {
  return numbers(`a whole number from ${min} to ${max}`, true, (value) => value >= min && value <= max);
}

export function numberBetween(min: number, max: number): Kind<number> {
  return numbers(`a number from ${min} to ${max}`, false, (value) => value >= min && value <= max);
}

export const positiveNumber: Kind<number> = numbers("a number above 0", false, (value) => value > 0);

const isYear = (value: number): boolean => value >= FIRST_YEAR && value <= LAST_YEAR;

export const year: Kind<number> = numbers(`a year from ${FIRST_YEAR} to ${LAST_YEAR}`, true, isYear);

export const yearOrZero: Kind<number> = numbers(
  `${year.expected}, or 0`,
  true,
  (value) => value === 0 || isYear(value),
);

/** The last year in which something applies. As in Manual E, a negative year is eternity. */
export const lastYear: Kind<number> = numbers(
  `${year.expected}, 0 (never) or -1 (always)`,
  true,
  (value) => value <= 0 || isYear(value),
);

/** One of a few numbers, given with what each means. */
export function choice<Value extends number>(meanings: Readonly<Record<Value, string>>): Kind<Value> {
  const options = Object.entries(meanings).map(([value, meaning]) => `${value} (${meaning})`);
  const expected = `${options.slice(0, -1).join(", ")} or ${options.at(-1)}`;
  return numbers(expected, true, (value) => value in meanings) as Kind<Value>;
}

export const flag: Kind<0 | 1> = choice({ 0: "off", 1: "on" });

/** A flag that can also be written as in the original's output.con, where 2 asks for more of the same. */
export const mainSwitch: Kind<0 | 1> = {
  schema: z
    .string()
    .transform((text) => text.replace(/^s:([012])$/i, (_, digit) => String(Math.min(1, Number(digit)))))
    .pipe(flag.schema),
  expected: flag.expected,
};

function orWord<Value, Word extends string>(kind: Kind<Value>, word: Word): Kind<Value | Word> {
  const literal = z.string().toLowerCase().pipe(z.literal(word));
  return { ...kind, schema: z.union([literal, kind.schema]), expected: `${kind.expected}, or ${word}` };
}

export const orAuto = <Value>(kind: Kind<Value>): Kind<Value | "auto"> => orWord(kind, "auto");
export const orNone = <Value>(kind: Kind<Value>): Kind<Value | "none"> => orWord(kind, "none");

export const itemsOf = (text: string): string[] => (text.toLowerCase() === "none" ? [] : text.split(/[\s,;]+/));

/** A list stays text, as it is written, so that run.json and `mosart new` need no third kind of value. */
export function listOf({ schema }: Kind<number>, expected: string): Kind<string> {
  const isList = (text: string): boolean => {
    const items = itemsOf(text).map((item) => schema.safeParse(item));
    return items.every(({ success }) => success) && new Set(items.map(({ data }) => data)).size === items.length;
  };
  const list = z
    .string()
    .transform((text) => (isList(text) ? text : undefined))
    .pipe(z.string());
  return { schema: list, expected };
}

/** Paths reach these schemas absolute, so a file that is named like the word for no path is not mistaken for it. */
export const optionalFile: Kind<string | undefined> = {
  schema: z.string().transform((path) => (path === "none" ? undefined : path)),
  expected: "a file, or none",
  path: { leadsTo: "file", unset: "none" },
};

export const optionalModules: Kind<string | undefined> = {
  schema: optionalFile.schema,
  expected: "a JavaScript module, a folder of them, or none",
  path: { leadsTo: "either", unset: "none" },
};

export function folderOrBundled(bundled: string): Kind<string> {
  return {
    schema: z.string().transform((path) => (path === "bundled" ? bundled : path)),
    expected: "a folder, or bundled",
    path: { leadsTo: "folder", unset: "bundled" },
  };
}

export const optionalFolder: Kind<string | undefined> = {
  schema: optionalFile.schema,
  expected: "a folder, or none",
  path: { leadsTo: "folder", unset: "none" },
};

/** One of a few words. If they are `numbered`, each can also be given by its number from 1, as in Manual E. */
export function oneOf<const Word extends string>(words: readonly Word[], { numbered = false } = {}): Kind<Word> {
  const schema = z
    .string()
    .transform((text) => (numbered && words[Number(text) - 1]) || text.toLowerCase())
    .pipe(z.enum(words as [Word, ...Word[]])) as unknown as Kind<Word>["schema"];
  const options = words.map((word, index) => (numbered ? `${word} (${index + 1})` : word));
  return { schema, expected: options.join(" or ") };
}

/** A parameter that names a table, and by default none. */
export function table(description: string): Definition<string | undefined> {
  return { kind: optionalFile, default: "none", description };
}

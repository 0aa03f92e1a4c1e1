/** Reads output.con and the files that it includes (Manual G). */

import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { didYouMean } from "../../io/suggest.js";
import { TABLE_TYPES, type TableSpec } from "../../output/tables/spec.js";
import type { Word } from "../../output/variables/word.js";
import { PACKAGE_FOLDER } from "../bundled.js";
import { OVERRIDE_PREFIX } from "../parameters/draws.js";
import { DEFINITIONS } from "../parameters.js";
import { Formats } from "./lists.js";
import { tableSpecOf } from "./table-spec.js";
import { fail, type Line, linesOf, lowerCase, onlyWord } from "./words.js";

const MOST_TABLES = 500;

const LIBRARY = join(PACKAGE_FOLDER, "fixtures", "tables");
const INCLUDE = "external_parameters";
const DIRECTIVES = [...Object.keys(TABLE_TYPES), INCLUDE, ...new Formats().all.map(({ directive }) => directive)];

export const isInLibrary = (file: string): boolean => dirname(file) === LIBRARY;

/** The middle name of an output file, which is empty for output.con itself. Undefined for any other file. */
export function middleNameOf(file: string): string | undefined {
  const match = /^output(?:\.(.+))?\.con$/i.exec(basename(file));
  return match ? (match[1] ?? "").toLowerCase().normalize("NFC") : undefined;
}

/** The lines that set parameters, and the statements of the table language, which can go on over several lines. */
export function partOutputFile(
  content: string,
  file: string,
): { lines: Line[]; settings: Set<Line>; statements: Word[][] } {
  const lines = linesOf(content, file);
  const settings = new Set<Line>();
  const statements: Word[][] = [];
  let open: Word[] | undefined;
  for (const line of lines.filter(({ words }) => words.length > 0)) {
    const [first, second] = line.words;
    const name = first.quoted ? "" : lowerCase(first);
    if (DIRECTIVES.includes(name)) {
      open = [];
      statements.push(open);
    } else if (DEFINITIONS.has(name) || name.startsWith(OVERRIDE_PREFIX) || /^s:\d$/.test(lowerCase(second)))
      open = undefined;
    else refuseMistyped(first, second, open !== undefined);
    if (open) for (const word of line.words) open.push(word);
    else settings.add(line);
    if (name === INCLUDE) open = undefined;
  }
  return { lines, settings, statements };
}

function refuseMistyped(first: Word, second: Word | undefined, mayGoOn: boolean): void {
  const name = lowerCase(first);
  if (/^pension_table_(original|reformed)_benefits$/.test(name))
    fail(first, `there is no ${name}. Give those rules a pension system, and use pension_table.`);
  const hint = didYouMean(name, DIRECTIVES);
  const isStart = /^t:\d$/.test(lowerCase(second)) || (!mayGoOn && (hint !== "" || name.includes(":")));
  if (isStart || (hint !== "" && /_tab|^format_|^external_/.test(name)))
    fail(first, `"${first.text}" is not a type of table.${hint || ` A line can start with ${DIRECTIVES.join(", ")}.`}`);
}

interface OutputFiles {
  readonly tables: readonly TableSpec[];
  /** Each file that was read, with only the lines that set parameters. */
  readonly settings: readonly { readonly file: string; readonly text: string }[];
  readonly warnings: readonly string[];
}

/** `files` are the job's control files. A name that none of them has is sought in the bundled library. */
export function readOutputFiles(files: readonly string[], textOf: (file: string) => string): OutputFiles {
  const byName = (all: readonly string[]) =>
    new Map(
      all.flatMap((file) => (middleNameOf(file) === undefined ? [] : [[middleNameOf(file) as string, file] as const])),
    );
  const own = byName(files);
  const settings: { file: string; text: string }[] = [];
  const statements: { words: Word[]; bundled: boolean }[] = [];
  const included = new Set<string>();

  function include(name: string, file: string): void {
    included.add(name);
    const parted = partOutputFile(textOf(file), file);
    settings.push({ file, text: parted.lines.map((line) => (parted.settings.has(line) ? line.text : "")).join("\n") });
    for (const words of parted.statements) {
      if (lowerCase(words[0]) !== INCLUDE) {
        statements.push({ words, bundled: !own.has(name) });
        continue;
      }
      const word = onlyWord(words[0], words.slice(1));
      const wanted = lowerCase(word);
      const known = new Map([...byName(readdirSync(LIBRARY).map((each) => join(LIBRARY, each))), ...own]);
      const names = [...known.keys()].filter(Boolean);
      const remedy = didYouMean(wanted, names) || ` Give the middle of the name: ${names.join(", ")}.`;
      const found =
        known.get(wanted) ?? fail(word, `neither the job nor the library has output.${wanted}.con.${remedy}`);
      if (!included.has(wanted)) include(wanted, found);
    }
  }

  const main = own.get("");
  if (main) include("", main);
  const formats = new Formats();
  const defined = new Set<string>();
  const tables = statements.filter(({ words, bundled }) => {
    const lists = formats.all.find(({ directive }) => directive === lowerCase(words[0]));
    lists?.define(words, bundled ? undefined : defined);
    return !lists;
  });
  if (tables.length > MOST_TABLES)
    fail(tables[MOST_TABLES].words[0], `a job can have ${MOST_TABLES} tables at the most.`);
  return {
    tables: tables.flatMap(({ words, bundled }) => tableSpecOf(words, formats, bundled) ?? []),
    settings,
    warnings: [...own].flatMap(([name, file]) =>
      included.has(name) ? [] : [`${file} is not read, since output.con has no line "${INCLUDE} ${name}".`],
    ),
  };
}

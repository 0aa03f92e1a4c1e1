import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describePlace, InputError, type Place } from "../../io/input-error.js";
import { parseNumber } from "../../io/numbers.js";
import { didYouMean } from "../../io/suggest.js";
import { readText } from "../../io/text.js";
import { ALWAYS, changedFrom, type RuleBook } from "../../rules/book/figure.js";
import { BUNDLED_NORWAY } from "../bundled.js";
import { checkFigureName, parseStart } from "./rule-files.js";

export const MOST_SYSTEMS = 16;
const REFORMS = join(BUNDLED_NORWAY, "reforms");
const FORM = 'Write SYSTEM RULE VALUE, as in "2 accrual.rate 0.2 from 2030", or "2 include before_2011".';

export const CHANGE_FILE = "change_parameters.con";
export const CHANGE_FILE_COMMENT = `* How each pension system differs from current law, a line a change.
* ${FORM}
* "mosart rules" lists the rules. Only the systems up to no_of_pension_systems are computed.
`;

export const isChangeFile = (file: string): boolean => basename(file).toLowerCase() === CHANGE_FILE;

/** One rule's new value in one pension system, or in all. */
export interface Change {
  readonly system: number | "all";
  readonly name: string;
  readonly value: number;
  /** The value as it was written. */
  readonly stated: string;
  readonly from: number;
  readonly place: Place;
}

function wordsByLine(text: string, file: string): { words: string[]; place: Place }[] {
  return text.split("\n").flatMap((line, index) => {
    // A spreadsheet parts cells with semicolons, and thousands with blanks. No date has three digits.
    // The digit that ends a name such as bracket.from1 is no part of a number.
    const content = line
      .replace(/!.*/, "")
      .replace(/(?<=\b\d+)[ \u00a0\u202f](?=\d{3}(?!\d))/g, "")
      .replaceAll(";", " ")
      .trim()
      .toLowerCase();
    return content === "" || content.startsWith("*")
      ? []
      : [{ words: content.split(/\s+/), place: { file, line: index + 1 } }];
  });
}

/** The lines of `change_parameters.con`, with the bundled reforms that they include. */
export function parseRuleChanges(text: string, file: string): Change[] {
  const seen = new Map<string, Place>();
  return wordsByLine(text, file).flatMap(({ words: [first, ...words], place }) => {
    const system = first === "all" ? first : Number(first);
    if (system !== "all" && !(Number.isInteger(system) && system >= 1 && system <= MOST_SYSTEMS)) {
      throw new InputError(`a line must start with a pension system from 1 to ${MOST_SYSTEMS}, or all. ${FORM}`, place);
    }
    const changes = changesOf(system, words, place);
    const identity = words[0] === "include" ? `${system} ${words[1]}` : `${system} ${words[0]} ${changes[0].from}`;
    const earlier = seen.get(identity);
    if (earlier)
      throw new InputError(`this change is already made at ${describePlace(earlier)}. Remove one of the two.`, place);
    seen.set(identity, place);
    return changes;
  });
}

function changesOf(system: Change["system"], [name, stated, ...when]: readonly string[], place: Place): Change[] {
  if (stated === undefined) throw new InputError(`the line is incomplete. ${FORM}`, place);
  if (name === "include") {
    const reforms = readdirSync(REFORMS).map((file) => basename(file, ".con"));
    if (when.length > 0)
      throw new InputError(`include takes no date or other words. Remove "${when.join(" ")}".`, place);
    if (!reforms.includes(stated)) {
      const remedy = didYouMean(stated, reforms) || ` Name one of ${reforms.join(", ")}.`;
      throw new InputError(`there is no bundled reform "${stated}".${remedy}`, place);
    }
    const file = join(REFORMS, `${stated}.con`);
    return wordsByLine(readText(file).text, file).flatMap((line) => changesOf(system, line.words, line.place));
  }
  checkFigureName(name, place);
  if (name === "economy.basic_amount")
    throw new InputError("money is measured in the basic amount, so a job cannot change it.", place);
  if (name.startsWith("economy.") && system !== "all")
    throw new InputError(`the systems share one economy. Write "all ${name}".`, place);
  // Rates such as 0.181 and 1.005 are common here, so a point is a decimal point. Only for kroner is that in doubt.
  const value = /^-?\d+\.\d+$/.test(stated) ? Number(stated) : parseNumber(stated);
  if (value === undefined) throw new InputError(`the value of ${name} must be a number, not "${stated}".`, place);
  return [{ system, name, value, stated, from: parseStart(when.join(" ").replace(/^from /, ""), name, place), place }];
}

/** The least and greatest value by unit, where the unit sets one. All others are from 0 up. */
const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  share: [0, 1],
  "share a year": [-0.5, 1],
  "years of age": [0, 120],
  flag: [0, 1],
  method: [0, 2],
};

function checkValue({ name, value, from, stated, place }: Change, unit: string): void {
  const [least, greatest] = RANGES[unit] ?? [0, Number.POSITIVE_INFINITY];
  const whole = unit === "flag" || unit === "method";
  if (value < least || value > greatest || (whole && !Number.isInteger(value))) {
    const range = Number.isFinite(greatest)
      ? `${whole ? "a whole number " : ""}from ${least} to ${greatest}`
      : `${least} or more`;
    throw new InputError(`${name} is in the unit "${unit}", and must be ${range}, not ${value}.`, place);
  }
  if (unit === "kroner" && from === ALWAYS)
    throw new InputError(`${name} is in kroner, so say from when, as in "from 2030".`, place);
  if (unit === "kroner" && /^[1-9]\d{0,2}\.\d{3}$/.test(stated))
    throw new InputError(`${stated} could be thousands or a fraction. Write ${stated.replace(".", "")}.`, place);
}

/** One system's rules: current law, with the changes for all and for it, each from its date on. */
export function applyChanges(law: RuleBook, changes: readonly Change[], system: number): RuleBook {
  for (const change of changes) checkValue(change, law[change.name].unit);
  const book = { ...law };
  const own = ["all", system].flatMap((whose) => changes.filter((change) => change.system === whose));
  // A change replaces all that comes after it, so they are made in order of date. Of two with one date, the
  // system's own holds over that for all, and otherwise the later line.
  for (const { name, value, from, place } of own.toSorted((a, b) => a.from - b.from)) {
    book[name] = changedFrom(book[name], {
      from,
      value,
      basis: "assumed",
      source: `${basename(place.file)}:${place.line}`,
    });
  }
  return book;
}

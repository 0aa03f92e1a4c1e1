import { InputError, type Place } from "../../io/input-error.js";

/** One name with its value, as the user gave it in a control file or with `--set`. */
export interface Setting {
  /** In lower case. */
  readonly name: string;
  readonly text: string;
  readonly place: Place;
  /** What follows the value on its line, other than a comment. It is refused once the name is known to be right. */
  readonly rest?: string;
}

const LINE_END = /\r\n|\n|\r/;
const NAME_AND_REST = /^([^\s!]+)\s*(.*)$/s;
/** Within quotes, the quote itself is doubled. A backslash is no escape, since Windows paths are full of them. */
const QUOTED = /^(["'])((?:(?!\1).|\1\1)*)\1(?!\1)(.*)$/s;
const BARE = /^([^\s!]*)(.*)$/s;

/** Such as 1 000 000. */
const GROUPED = /^[-+−]?[1-9]\d{0,2}(?:[ \u00a0\u202f]\d{3})+(?:[.,]\d+)?$/;

/** A line that a spreadsheet has saved, `name;value;! comment`, as it would be typed. */
export function withoutSemicolons(line: string): string {
  const [, name, value = "", after = ""] = /^([\w.-]+)[ \t]*;[ \t]*("(?:[^"]|"")*"|[^;!]*)(.*)$/s.exec(line) ?? [];
  if (name === undefined) return line.replace(/^[;\s]+$/, "");
  const cell = value.trim();
  const written = /^["']/.test(cell) || GROUPED.test(cell) ? cell : quoteValue(cell);
  return `${name} ${written} ${after.replaceAll(";", " ").replace(/^\s*"!/, "!")}`.trim();
}

function splitValue(written: string, place: Place): { text: string; after: string } {
  if (/^[“”„‘’«]/.test(written)) throw new InputError(`write straight quotes (") in ${written}.`, place);

  if (!/^["']/.test(written)) {
    const [, text = "", after = ""] = BARE.exec(written) ?? [];
    return { text, after };
  }
  const [, quote, inner = "", after = ""] = QUOTED.exec(written) ?? [];
  if (quote === undefined) throw new InputError(`the quote in ${written} is not closed.`, place);
  return { text: inner.replaceAll(quote + quote, quote), after };
}

function parseLine(line: string, place: Place): Setting {
  const [, name = "", written = ""] = NAME_AND_REST.exec(line) ?? [];
  if (/^(#|;|\/\/)/.test(name)) throw new InputError('a comment line must start with "*".', place);
  if (/[=:;,]/.test(name) || /^[=:](\s|\d|$)/.test(written)) {
    throw new InputError('only spaces or tabs may stand between a name and its value, as in "sim_end 2050".', place);
  }
  const { text, after } = splitValue(written, place);
  const rest = after.replace(/!.*/s, "").trim();
  return { name: name.toLowerCase(), text, place, ...(rest === "" ? {} : { rest }) };
}

/** The settings of a control file (Manual 2.3): `name value ! comment`, and `*` before a comment line. */
export function parseControlFile(content: string, file: string): Setting[] {
  return content.split(LINE_END).flatMap((untrimmed, index) => {
    const line = withoutSemicolons(untrimmed.trim());
    return line === "" || /^"?[*!]/.test(line) ? [] : [parseLine(line, { file, line: index + 1 })];
  });
}

/** A number with blanks between its thousands, as one value. Only for numbers: in a list, blanks part the items. */
export function withThousandsJoined(setting: Setting): Setting {
  const { rest, ...own } = setting;
  const written = `${own.text} ${rest}`;
  return GROUPED.test(written) ? { ...own, text: written.replace(/\s/g, "") } : setting;
}

/** A value as it must be written for `parseControlFile` to give it back. */
export function quoteValue(text: string): string {
  if (LINE_END.test(text))
    throw new InputError(`a control file cannot hold the line break in ${JSON.stringify(text)}.`);
  return /[\s!]|^["'=:“”„‘’«]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

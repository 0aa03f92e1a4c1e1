/** The keywords of a PC-Axis file: `KEYWORD[language]("variable")=value;`, up to `DATA=`. */

import { InputError } from "../input-error.js";
import { shown } from "../suggest.js";

const KEY = /^([A-Z][\w-]*)\s*(?:\[([^\]]*)\]\s*)?(?:\(([\s\S]*)\))?$/i;
/** Given twice, these would leave it open which figure is which. */
const STRUCTURAL = new Set(["STUB", "HEADING", "VALUES", "CODES", "KEYS"]);

export class Keywords {
  /** Where the figures start. */
  readonly data: { readonly offset: number; readonly line: number };
  readonly #values = new Map<string, string>();

  constructor(text: string, file: string) {
    let [start, equals, line, firstLine, isQuoted] = [0, -1, 1, 0, false];
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (character === "\n") line++;
      else if (firstLine === 0 && character > " ") firstLine = line;
      if (character === '"') isQuoted = !isQuoted;
      else if (isQuoted) continue;
      else if (character === "=" && equals < 0) {
        equals = index;
        if (text.slice(start, index).trim().toUpperCase() !== "DATA") continue;
        this.data = { offset: index + 1, line };
        return;
      } else if (character === ";") {
        const key = text.slice(start, equals < 0 ? index : equals).trim();
        if (key !== "") this.#add(key, equals < 0 ? undefined : text.slice(equals + 1, index).trim(), file, firstLine);
        [start, equals, firstLine] = [index + 1, -1, 0];
      }
    }
    const cause = isQuoted ? 'a quotation mark (") is opened and never closed' : "the file ends before DATA=";
    throw new InputError(`${cause}. Download the PC-Axis file again.`, { file, line: firstLine || line });
  }

  /** As it is written. The file's first language has no code. */
  written(keyword: string, language = "", variable?: string): string | undefined {
    return this.#values.get(keyOf(keyword, language, variable === undefined ? [] : [variable]));
  }

  list(keyword: string, language = "", variable?: string): string[] | undefined {
    const written = this.written(keyword, language, variable);
    return written === undefined ? undefined : itemsOf(written);
  }

  text(keyword: string, language = "", variable?: string): string | undefined {
    return this.list(keyword, language, variable)?.[0];
  }

  #add(written: string, value: string | undefined, file: string, line: number): void {
    const [, keyword, language = "", variables] = KEY.exec(written) ?? [];
    if (keyword === undefined || value === undefined) {
      const remedy = "Check the semicolons and quotation marks before it.";
      throw new InputError(`${shown(written)} is not a PC-Axis keyword with a value. ${remedy}`, { file, line });
    }
    const key = keyOf(keyword.toUpperCase(), language, variables === undefined ? [] : itemsOf(variables));
    if (STRUCTURAL.has(keyword.toUpperCase()) && (this.#values.get(key) ?? value) !== value) {
      throw new InputError(`${shown(written)} is given twice, in two ways. Remove one.`, { file, line });
    }
    this.#values.set(key, value);
  }
}

function keyOf(keyword: string, language: string, variables: readonly string[]): string {
  return [keyword, language, ...variables].join("\0").toLowerCase();
}

/** Commas part the items. Quoted pieces with no comma between them are one text, broken over lines. */
function itemsOf(written: string): string[] {
  const items = [""];
  for (const [token, quoted] of written.matchAll(/"([^"]*)"|,|[^\s",]+/g)) {
    if (token === ",") items.push("");
    else items[items.length - 1] += quoted ?? token;
  }
  if (written.endsWith(",")) items.pop();
  return items.map((item) => item.replaceAll("\n", "").trim());
}

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { splitAddress } from "../../io/address.js";
import { describePlace, InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { entryAt } from "../file-errors.js";
import type { Kind } from "../parameters/definition.js";
import { OVERRIDE_PREFIX, overrideMethod } from "../parameters/draws.js";
import { DEFINITIONS } from "../parameters.js";
import { type Setting, withThousandsJoined } from "./control-file.js";

const OVERRIDE = new RegExp(`^${OVERRIDE_PREFIX}[\\w-]+(\\.[\\w-]+)*$`);

function kindOf({ name, place }: Setting): Kind<unknown> {
  const kind = OVERRIDE.test(name) ? overrideMethod : DEFINITIONS.get(name)?.kind;
  if (kind) return kind;
  const remedy = didYouMean(name, [...DEFINITIONS.keys()]) || " The names are listed in docs/parameters.md.";
  throw new InputError(`unknown parameter ${JSON.stringify(name)}.${remedy}`, place);
}

export function checkValue({ name, text, rest, place }: Setting, kind: Kind<unknown>): void {
  if (text === "") throw new InputError(`${name} has no value. It must be ${kind.expected}.`, place);
  if (rest !== undefined) {
    const remedy = kind.path ? "Put a path with spaces in double quotes" : "Give one value, with no spaces in it";
    throw new InputError(`"${rest}" follows the value of ${name}. ${remedy}, and start a comment with "!".`, place);
  }
  const issue = kind.schema.safeParse(text).error?.issues[0];
  if (issue?.code === "custom") throw new InputError(`${name} ${issue.message}`, place);
  if (issue) throw new InputError(`${name} must be ${kind.expected}, not "${text}".`, place);
}

/** Text is read with å as one character, while a file that has come from macOS can spell it as two. */
function resolvePath(folder: string, text: string): string {
  const [composed, decomposed] = [resolve(folder, text), resolve(folder, text.normalize("NFD"))];
  const exists = (path: string): boolean => existsSync(splitAddress(path).file);
  return !exists(composed) && exists(decomposed) ? decomposed : composed;
}

/**
 * Checks the names and values of one layer, the control files or `--set`, in which a name may stand only once.
 * Paths are made absolute from `folder`.
 */
export function checkSettings(settings: readonly Setting[], folder: string): Map<string, Setting> {
  const checked = new Map<string, Setting>();
  for (const written of settings) {
    const kind = kindOf(written);
    const setting = kind.isNumber ? withThousandsJoined(written) : written;
    const { name, text, place } = setting;
    const earlier = checked.get(name);
    if (earlier) {
      throw new InputError(`${name} is already set at ${describePlace(earlier.place)}. Remove one of the two.`, place);
    }
    checkValue(setting, kind);
    if (kind.path === undefined) checked.set(name, setting);
    else if (text.toLowerCase() === kind.path.unset) checked.set(name, { ...setting, text: kind.path.unset });
    else checked.set(name, { ...setting, text: resolvePath(folder, text) });
  }
  return checked;
}

/** Refuses a path that leads nowhere. This is apart from the other checks, so that `--set` can replace such a path. */
export function checkPath(setting: Setting): void {
  const { name, text, place } = setting;
  const { path, expected } = kindOf(setting);
  if (path === undefined || text === path.unset) return;
  const named = path.leadsTo === "file" ? splitAddress(text).file : text;
  const entry = entryAt(named, place);
  if (!entry) {
    const base = place.line === undefined ? "the current folder" : "the folder of the control file";
    throw new InputError(
      `${name} must be ${expected}, but ${named} does not exist. A relative path starts from ${base}.`,
      place,
    );
  }
  const found = entry.isDirectory() ? "folder" : "file";
  if (found !== path.leadsTo && path.leadsTo !== "either")
    throw new InputError(`${name} must be ${expected}, but ${text} is a ${found}.`, place);
}

import { join } from "node:path";
import { describePlace, InputError, type Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { readText } from "../../io/text.js";
import { DEMOGRAPHY } from "../../model/register/layout.js";
import { checkValue } from "../control/check-settings.js";
import { parseControlFile, type Setting } from "../control/control-file.js";
import { entryAt } from "../file-errors.js";
import type { Kind } from "../parameters/definition.js";
import { oneOf, positiveNumber, wholeNumber, year } from "../parameters/kinds.js";

export const MANIFEST = "manifest.con";
const FORMAT_VERSION = 1;
export const LAST_YEAR = "last_year_";
const NAMES = ["format_version", "first_year", "sample_size", "amounts", LAST_YEAR + DEMOGRAPHY];
const AMOUNTS = oneOf(["nominal", "deflated"]);

/** What a register says of itself. */
export interface Manifest {
  readonly firstYear: number;
  readonly sampleSize: number;
  readonly amounts: "nominal" | "deflated" | undefined;
  /** The last year with data, by theme. */
  readonly lastYears: Readonly<Record<string, number>>;
}

export interface ManifestFile extends Manifest {
  readonly file: string;
  readonly sha256: string;
  placeOf(name: string): Place;
}

export function readManifest(folder: string): ManifestFile {
  const file = join(folder, MANIFEST);
  if (!entryAt(file)) {
    const message = `this folder has no ${MANIFEST}, so it is not a whole register. docs/register.md gives the format.`;
    throw new InputError(message, { file: folder });
  }
  const { text, sha256 } = readText(file);
  const settings = byName(parseControlFile(text, file));
  const placeOf = (name: string): Place => settings.get(name)?.place ?? { file };
  function value<Value>(name: string, kind: Kind<Value>): Value {
    const setting = settings.get(name);
    if (!setting) throw new InputError(`${name} is missing. Add it as ${kind.expected}.`, { file });
    checkValue(setting, kind);
    return kind.schema.parse(setting.text);
  }

  const version = settings.has("format_version") ? value("format_version", wholeNumber(1, 999)) : undefined;
  if (version !== FORMAT_VERSION) {
    const found = version === undefined ? "format_version is missing" : `the register has format_version ${version}`;
    throw new InputError(`${found}, and this release reads version ${FORMAT_VERSION}.`, placeOf("format_version"));
  }
  for (const { name, place } of settings.values()) {
    if (NAMES.includes(name) || name.startsWith(LAST_YEAR)) continue;
    throw new InputError(`unknown name "${name}".${didYouMean(name, NAMES) || ` Use ${NAMES.join(", ")}.`}`, place);
  }
  const firstYear = value("first_year", year);
  const end = value(LAST_YEAR + DEMOGRAPHY, year);
  const lastYears = [...settings.keys()]
    .filter((name) => name.startsWith(LAST_YEAR))
    .map((name) => {
      const last = value(name, year);
      if (last >= firstYear && last <= end) return [name.slice(LAST_YEAR.length), last] as const;
      const bound = last < firstYear ? `before first_year ${firstYear}` : `after ${LAST_YEAR}${DEMOGRAPHY} ${end}`;
      throw new InputError(`${name} is ${last}, and cannot be ${bound}.`, placeOf(name));
    });
  return {
    file,
    sha256,
    placeOf,
    firstYear,
    sampleSize: value("sample_size", positiveNumber),
    amounts: settings.has("amounts") ? value("amounts", AMOUNTS) : undefined,
    lastYears: Object.fromEntries(lastYears),
  };
}

function byName(settings: readonly Setting[]): Map<string, Setting> {
  const named = new Map<string, Setting>();
  for (const setting of settings) {
    const earlier = named.get(setting.name)?.place;
    if (earlier) {
      const message = `${setting.name} is already set at ${describePlace(earlier)}. Remove one of the two.`;
      throw new InputError(message, setting.place);
    }
    named.set(setting.name, setting);
  }
  return named;
}

export function formatManifest({ firstYear, sampleSize, amounts, lastYears }: Manifest): string {
  const settings = [
    ["format_version", FORMAT_VERSION],
    ["first_year", firstYear],
    ["sample_size", sampleSize],
    ...(amounts ? [["amounts", amounts] as const] : []),
    ...Object.entries(lastYears).map(([theme, last]) => [LAST_YEAR + theme, last] as const),
  ] as const;
  const lines = settings.map(([name, value]) => `${name.padEnd(21)} ${value}\n`);
  return `* A register written by mosart-ts from a simulation. docs/register.md gives the format.\n${lines.join("")}`;
}

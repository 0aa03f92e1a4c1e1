import { resolve } from "node:path";
import { describePlace, InputError, type Place } from "../io/input-error.js";
import { readText } from "../io/text.js";
import { DEFAULT_SCENARIO } from "./bundled.js";
import { checkPath, checkSettings } from "./control/check-settings.js";
import { parseControlFile, type Setting } from "./control/control-file.js";
import { findJob } from "./control/find-job.js";
import { isOutputFile, type JobOutput, readJobOutput } from "./output/request.js";
import { OVERRIDE_PREFIX, overrideMethod } from "./parameters/draws.js";
import { DEFINITIONS, type Parameters, parametersSchema } from "./parameters.js";
import { type Change, isChangeFile, parseRuleChanges } from "./pensions/changes.js";
import { registerFolderOf } from "./register/settings.js";

/** Values that replace those of the control files: by name, or as `NAME=VALUE`. */
export type ParameterChanges = Readonly<Record<string, string | number>> | readonly string[];

/** An `override_NAME` line. `draw` is in lower case, and is not yet known to name a draw. */
export interface DrawOverride {
  readonly draw: string;
  readonly method: number;
  readonly place: Place;
}

export interface Job {
  readonly name: string;
  /** Absolute. */
  readonly folder: string;
  readonly bundled: boolean;
  readonly parameters: Parameters;
  readonly overrides: readonly DrawOverride[];
  /** The lines of change_parameters.con. Those of systems beyond no_of_pension_systems have no effect. */
  readonly changes: readonly Change[];
  readonly output: JobOutput;
  /** Where each parameter that the user gave stands, for later messages about it. */
  readonly places: Partial<Record<keyof Parameters, Place>>;
  /** By absolute path, with the files of the bundled library that the job includes. */
  readonly controlFiles: readonly { readonly file: string; readonly sha256: string }[];
}

/** The `override_NAME` lines, by their names. */
export const statedOverrides = ({ overrides }: Job): Record<string, number> =>
  Object.fromEntries(overrides.map(({ draw, method }) => [OVERRIDE_PREFIX + draw, method]));

/** As `NAME=VALUE`. */
export const pairsOf = (changes: ParameterChanges): readonly string[] =>
  Array.isArray(changes) ? changes : Object.entries(changes).map(([name, value]) => `${name}=${value}`);

export function parseChanges(changes: ParameterChanges, option = "--set"): Setting[] {
  return pairsOf(changes).map((pair) => {
    const place = { file: `${option} ${pair}` };
    const equals = pair.indexOf("=");
    if (equals < 1) throw new InputError("write NAME=VALUE, as in --set sim_end=2050.", place);
    return { name: pair.slice(0, equals).trim().toLowerCase(), text: pair.slice(equals + 1).trim(), place };
  });
}

function checkYears({ base_year, sim_end }: Parameters, places: Job["places"]): void {
  if (sim_end >= base_year) return;
  const origin = places.base_year ? describePlace(places.base_year) : "the default";
  throw new InputError(
    `sim_end ${sim_end} is before base_year ${base_year} (${origin}). Set sim_end to ${base_year} or later.`,
    places.sim_end ?? places.base_year,
  );
}

/** Reads and checks a job, which is a folder of control files or the name of a bundled scenario. */
export function loadJob(job: string = DEFAULT_SCENARIO, set: ParameterChanges = []): Job {
  const { name, folder, bundled, files } = findJob(job);
  const contents = files.map((file) => ({ file, ...readText(file) }));
  const plain = contents.filter(({ file }) => !isChangeFile(file) && !isOutputFile(file));
  const { settings: ofOutput, ...output } = readJobOutput(files, (file) => {
    if (!files.includes(file)) contents.push({ file, ...readText(file) });
    return contents.find((each) => each.file === file)?.text ?? "";
  });
  const inOrder = [...plain, ...ofOutput].sort((one, other) => (one.file < other.file ? -1 : 1));
  const written = inOrder.flatMap(({ file, text }) => parseControlFile(text, file));
  const changes = contents.flatMap(({ file, text }) => (isChangeFile(file) ? parseRuleChanges(text, file) : []));
  const settings = [
    ...new Map([...checkSettings(written, folder), ...checkSettings(parseChanges(set), process.cwd())]).values(),
  ];
  settings.forEach(checkPath);

  const named = settings.filter((setting) => DEFINITIONS.has(setting.name));
  const parameters = parametersSchema.parse(Object.fromEntries(named.map(({ name, text }) => [name, text])));
  const places = Object.fromEntries(named.map(({ name, place }) => [name, place]));
  // A register has its own base year.
  if (!registerFolderOf({ parameters })) checkYears(parameters, places);

  const overrides = settings
    .filter((setting) => !DEFINITIONS.has(setting.name))
    .map(({ name, text, place }) => ({
      draw: name.slice(OVERRIDE_PREFIX.length),
      method: overrideMethod.schema.parse(text),
      place,
    }));
  const controlFiles = contents.map(({ file, sha256 }) => ({ file: resolve(file), sha256 }));
  return { name, folder, bundled, parameters, overrides, changes, output, places, controlFiles };
}

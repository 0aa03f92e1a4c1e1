import { join } from "node:path";
import { splitAddress } from "../../io/address.js";
import { InputError } from "../../io/input-error.js";
import { readText } from "../../io/text.js";
import { pastRules } from "../checkpoints/past-rules.js";
import { controlFilesIn } from "../control/find-job.js";
import { otherLines, ownControlFiles } from "../control/other-lines.js";
import { entryAt } from "../file-errors.js";
import { limitedJob } from "../limited.js";
import { loadJob } from "../load-job.js";
import { DEFINITIONS } from "../parameters.js";
import { applyChanges, isChangeFile, parseRuleChanges } from "../pensions/changes.js";
import { readCurrentLaw } from "../pensions/rule-files.js";
import { readInputs } from "../prepare.js";
import { registerOf } from "../register/in-run.js";
import { CONTROL, RECORD } from "../results/names.js";
import { readRecord } from "../results/record.js";
import { recordedParameters } from "../results/write-record.js";
import {
  type InputDifference,
  inputDifferences,
  type ParameterDifference,
  parameterDifferences,
  type Settings,
} from "./settings.js";

export interface JobDifferences {
  readonly parameters: readonly ParameterDifference[];
  /** Each pension rule's values through time. A side with no value has current law. */
  readonly rules: readonly ParameterDifference[];
  readonly inputs: readonly InputDifference[];
  /** The lines that lay out the output and that only one side has, after "- " for the first or "+ " for the second. */
  readonly output: readonly string[];
}

interface Side extends Settings {
  readonly controlFiles: readonly string[];
}

/** What a run recorded, or what a run of the job would record now. */
async function sideOf(name: string): Promise<Side> {
  const record = entryAt(name)?.isDirectory() ? readRecord(join(name, RECORD)) : undefined;
  if (record && entryAt(join(name, CONTROL))) return { ...record, controlFiles: controlFilesIn(join(name, CONTROL)) };
  if (record) throw new InputError(`these results have no ${CONTROL}/ folder. Name their job instead.`, { file: name });
  const given = loadJob(name);
  const own = await registerOf(given, undefined);
  own?.close();
  const job = limitedJob(own?.job ?? given, own);
  const { inputs } = (await readInputs(job, own, undefined)).inputs;
  return { parameters: recordedParameters(job), inputs, controlFiles: ownControlFiles(job) };
}

function rulesOf({ parameters, controlFiles }: Side): Settings {
  const changes = controlFiles.filter(isChangeFile).flatMap((file) => parseRuleChanges(readText(file).text, file));
  const current = readCurrentLaw().book;
  const systems = parameters.life_courses ? Number(parameters.no_of_pension_systems) : 0;
  const books = Array.from({ length: systems }, (_, index) => applyChanges(current, changes, index + 1));
  return { parameters: pastRules({ current, books }, Number.POSITIVE_INFINITY) as Settings["parameters"], inputs: [] };
}

/**
 * The real differences between two jobs, each a folder, a bundled scenario or a folder of results. Comments, spelling,
 * the order of parameters, stated defaults and where a file lies are no differences.
 */
export async function diffJobs(first: string, second: string): Promise<JobDifferences> {
  const [a, b] = [await sideOf(first), await sideOf(second)];
  const choicesIn = (path: unknown): string => JSON.stringify(splitAddress(String(path)).pairs);
  const onlyMoved = ({ name, a, b }: ParameterDifference): boolean =>
    Boolean(DEFINITIONS.get(name)?.kind.path && a && b) && choicesIn(a) === choicesIn(b);
  const { diffArrays } = await import("diff");
  const output = diffArrays(otherLines(a.controlFiles), otherLines(b.controlFiles)).flatMap(
    ({ added, removed, value }) => (added || removed ? value.map((line) => `${added ? "+" : "-"} ${line}`) : []),
  );
  return {
    parameters: parameterDifferences(a, b).filter((difference) => !onlyMoved(difference)),
    rules: parameterDifferences(rulesOf(a), rulesOf(b)),
    inputs: inputDifferences(a, b),
    output,
  };
}

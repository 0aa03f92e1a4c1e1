import { sep } from "node:path";
import { isPath, type ParameterValue, type RunRecord, recordedText } from "../../../src/index.js";
import type { Side } from "../replay/protocol.js";
import { inPackage } from "./package-paths.js";

const isIntact = (entry: { file: string; sha256: string }): boolean => recordedText(entry) !== undefined;

/** The inputs that a run read from a path, which is a file or a folder. */
function inputsUnder({ inputs }: RunRecord, path: string): RunRecord["inputs"] {
  return inputs.filter(({ file }) => file === path || file.startsWith(path + sep));
}

/** Parameters as `--set` takes them. Only a table that is unset has no value. */
export function asChanges(parameters: Readonly<Record<string, ParameterValue>>): string[] {
  return Object.entries(parameters).map(([name, value]) => `${name}=${value ?? "none"}`);
}

/**
 * The job that run.json describes, for a package to run. Every parameter is set, so the control files need not be there.
 * A bundled input is the package's `own`, or else as `recorded` wherever that file is unchanged.
 */
export function recordedSide(record: RunRecord, packageFolder: string, bundledInputs: "own" | "recorded"): Side {
  const located = (value: ParameterValue): ParameterValue => {
    if (!isPath(value)) return value;
    const read = inputsUnder(record, value);
    const stays = bundledInputs === "recorded" && read.length > 0 && read.every(isIntact);
    return stays ? value : inPackage(value, packageFolder);
  };
  const parameters = Object.entries(record.parameters).map(([name, value]) => [name, located(value)]);
  const { job, control_files } = record;
  return {
    packageFolder,
    job: job?.bundled ? job.name : control_files.every(isIntact) ? job?.folder : undefined,
    set: asChanges(Object.fromEntries(parameters)),
  };
}

/** The first recorded input that is neither unchanged where it was, nor among a package's own files. */
export function lostInput({ inputs }: RunRecord, packageFolder: string): string | undefined {
  return inputs.find((input) => !isIntact(input) && !isIntact({ ...input, file: inPackage(input.file, packageFolder) }))
    ?.file;
}

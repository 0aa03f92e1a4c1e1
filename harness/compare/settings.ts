import { bundledPart } from "./sides/package-paths.js";
import { recordedText } from "./sides/recorded-job.js";
import type { ParameterValue, RunRecord } from "./sides/results.js";

/** A value is unset on the side that has no such parameter, and null for a table that is not given. */
export interface ParameterDifference {
  readonly name: string;
  readonly a?: ParameterValue;
  readonly b?: ParameterValue;
}

export interface InputDifference {
  readonly name: string;
  readonly status: "changed" | "added" | "removed";
  readonly a?: Input;
  readonly b?: Input;
  /** Known only while both files are as the runs read them. */
  readonly firstLine?: number;
}

type Input = RunRecord["inputs"][number];

/** Every build has its bundled files in a folder of its own, and that is no difference. */
function shown<Value extends ParameterValue>(value: Value): Value | string {
  const part = bundledPart(value);
  return part === undefined ? value : `(package)/${part}`;
}

export function parameterDifferences(a: RunRecord, b: RunRecord): ParameterDifference[] {
  return Object.keys({ ...a.parameters, ...b.parameters })
    .map((name) => ({ name, a: shown(a.parameters[name]), b: shown(b.parameters[name]) }))
    .filter(({ a, b }) => a !== b);
}

function firstDifferingLine(a: Input, b: Input): number | undefined {
  const [before, after] = [a, b].map((input) => recordedText(input)?.split("\n"));
  if (!before || !after) return undefined;
  const index = (before.length > after.length ? before : after).findIndex((_, line) => before[line] !== after[line]);
  return index < 0 ? undefined : index + 1;
}

/** Input files by their content, wherever they lie. */
export function inputDifferences({ inputs: inA }: RunRecord, { inputs: inB }: RunRecord): InputDifference[] {
  const names = new Set([...inA, ...inB].map(({ name }) => name));
  return [...names].flatMap((name): InputDifference[] => {
    const [a, b] = [inA, inB].map((inputs) => inputs.find((input) => input.name === name));
    if (a?.sha256 === b?.sha256) return [];
    const [shownA, shownB] = [a, b].map((input) => input && { ...input, file: shown(input.file) });
    const status = !a ? "added" : !b ? "removed" : "changed";
    return [{ name, status, a: shownA, b: shownB, firstLine: a && b && firstDifferingLine(a, b) }];
  });
}

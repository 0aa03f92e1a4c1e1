import { basename } from "node:path";
import type { ParameterValue, RunRecord } from "../results/record.js";
import { bundledPart, recordedText } from "./recorded-files.js";

export type Settings = Pick<RunRecord, "parameters" | "inputs">;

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

export function parameterDifferences(a: Settings, b: Settings): ParameterDifference[] {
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
export function inputDifferences(...sides: [Settings, Settings]): InputDifference[] {
  // Files that share a name, as those of the pension rules do, are told apart by their own.
  const isShared = (name: string): boolean =>
    sides.some(({ inputs }) => inputs.filter((input) => input.name === name).length > 1);
  const [inA, inB] = sides.map(({ inputs }) =>
    inputs.map((input) => (isShared(input.name) ? { ...input, name: `${input.name}/${basename(input.file)}` } : input)),
  );
  const names = new Set([...inA, ...inB].map(({ name }) => name));
  return [...names].flatMap((name): InputDifference[] => {
    const [a, b] = [inA, inB].map((inputs) => inputs.find((input) => input.name === name));
    if (a?.sha256 === b?.sha256) return [];
    const [shownA, shownB] = [a, b].map((input) => input && { ...input, file: shown(input.file) });
    const status = !a ? "added" : !b ? "removed" : "changed";
    return [{ name, status, a: shownA, b: shownB, firstLine: a && b && firstDifferingLine(a, b) }];
  });
}

export function describeParameter({ name, a, b }: ParameterDifference): string {
  const [before, after] = [a, b].map((value) => (value === undefined ? "(not there)" : (value ?? "none")));
  return `${name}: ${before} -> ${after}`;
}

export function describeInput({ name, status, a, b, firstLine }: InputDifference): string {
  const files = new Set([a?.file, b?.file].filter(Boolean));
  return `${name}: ${status}${firstLine ? ` from line ${firstLine}` : ""} (${[...files].join(" -> ")})`;
}

import { InvalidArgumentError } from "commander";
import { InputError, type ParameterChanges } from "../src/index.js";

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

export function positiveNumber(text: string): number {
  if (!/^\d*\.?\d+$/.test(text) || Number(text) === 0) throw new InvalidArgumentError("It must be a number above 0.");
  return Number(text);
}

/** Gathers an option that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function nameAndValue(pair: string): [string, string] {
  const equals = pair.indexOf("=");
  if (equals < 1) throw new InputError("write NAME=VALUE, as in --set sim_end=2050.", { file: `--set ${pair}` });
  return [pair.slice(0, equals).trim().toLowerCase(), pair.slice(equals + 1)];
}

const nameIn = (change: string): string => change.split("=")[0].trim().toLowerCase();

function asList(set: ParameterChanges): readonly string[] {
  return Array.isArray(set) ? set : Object.entries(set).map(([name, value]) => `${name}=${value}`);
}

/** The user's changes as NAME=VALUE, after those of `usual` that they leave alone. */
export function withUsual(usual: ParameterChanges, changes: readonly string[]): string[] {
  const changed = changes.map(nameIn);
  return [...asList(usual).filter((change) => !changed.includes(nameIn(change))), ...changes];
}

import type { DrawOverride } from "../load-job.js";
import { type ControlFileName, type Definition, describeBasis } from "../parameters/definition.js";
import { OVERRIDE_PREFIX } from "../parameters/draws.js";
import { SECTIONS } from "../parameters.js";
import { quoteValue } from "./control-file.js";

const WIDTH = 100;
const VALUE_COLUMN = 26;

const INTRODUCTION =
  'A line holds a name and a value. "!" starts a comment, and "*" a comment line. ' +
  "A parameter that is left out takes its default. " +
  'A relative path starts from this folder; put a path with spaces or "!" in double quotes.';

const OVERRIDES =
  `${OVERRIDE_PREFIX}NAME, with a method's number, replaces the stratified_* choice for the draw NAME, ` +
  "or for all the draws whose names have NAME before a dot.";

function comment(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 3}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.map((line) => `* ${line}`);
}

const heading = (title: string): string[] => ["", `** ${title} `.padEnd(WIDTH, "*")];
const setting = (name: string, text: string): string => `${name.padEnd(VALUE_COLUMN - 1)} ${quoteValue(text)}`;

function entry(name: string, definition: Definition, text: string): string[] {
  const basis = definition.basis ? `, ${describeBasis(definition.basis)}` : "";
  const values = `Takes ${definition.kind.expected}. Default: ${definition.default}${basis}.`;
  return ["", ...comment(definition.description), ...comment(values), setting(name, text)];
}

/** The contents of control files that hold and explain every parameter. `textOf` gives a parameter's value. */
export function commentedControlFiles(
  textOf: (name: string) => string,
  overrides: readonly DrawOverride[],
): Map<ControlFileName, string> {
  const files = new Map<ControlFileName, string[]>();
  const append = (file: ControlFileName, lines: readonly string[]): void => {
    files.set(file, [...(files.get(file) ?? comment(INTRODUCTION)), ...lines]);
  };
  for (const { title, controlFile, definitions } of SECTIONS) {
    const entries = Object.entries(definitions).flatMap(([name, definition]) => entry(name, definition, textOf(name)));
    append(controlFile, [...heading(title), ...entries]);
  }
  const overridden = overrides.map(({ draw, method }) => setting(OVERRIDE_PREFIX + draw, String(method)));
  append("parameters.con", [...heading("Methods of single draws"), "", ...comment(OVERRIDES), ...overridden]);
  return new Map([...files].map(([file, lines]) => [file, `${lines.join("\n")}\n`]));
}

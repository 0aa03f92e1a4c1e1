import { InputError } from "../../io/input-error.js";
import { readText } from "../../io/text.js";

const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}]|-?\d[\d.eE+-]*/g;

/** A JSON file, less two things that JSON allows and that would lose input: a repeated name, and 600.000 for 600000. */
export function readJson(file: string): unknown {
  const { text } = readText(file);
  const placeOf = (index: number): { file: string; line: number } => ({
    file,
    line: text.slice(0, index).split("\n").length,
  });
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    throw new InputError(
      `this is not JSON: ${message.replace(/\s+/g, " ")}. See docs/calc.md for an example.`,
      position ? placeOf(Number(position)) : { file },
    );
  }
  const open: Set<string>[] = [];
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      if (open.at(-1)?.has(name))
        throw new InputError(`${name} is given twice. Remove one of the two.`, placeOf(index));
      open.at(-1)?.add(name);
    } else if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(token)) {
      throw new InputError(
        `${token} could be thousands or a fraction. Write ${token.replace(".", "")}, or other than three decimals.`,
        placeOf(index),
      );
    }
  }
  return value;
}

import type { CellDifference } from "../tables/column-difference.js";
import type { CellValue } from "../tables/parse.js";
import type { Whom } from "../tables/reach.js";

const VALUES_SHOWN = 8;

/** A line of a report, with the lines that stand under it. The text and the page are both made from these. */
export interface Line {
  readonly text: string;
  readonly under?: readonly Line[];
}

export const lines = (...texts: readonly (string | false | undefined)[]): Line[] =>
  texts.flatMap((text) => (text ? [{ text }] : []));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A figure of our own making, to a few digits but never short of its whole part. Cells are shown as they are. */
export function rounded(value: number, digits = 4): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export const signed = (value: number, digits?: number): string => `${value > 0 ? "+" : ""}${rounded(value, digits)}`;

export const describeKey = (key: Readonly<Record<string, string>>): string =>
  Object.entries(key)
    .map(([name, cell]) => `${name} ${cell}`)
    .join(", ");

const describeValue = (value: CellValue): string => (typeof value === "number" ? String(value) : JSON.stringify(value));

export function describeCell({ key, a, b, absolute, relative }: CellDifference): string {
  const sizes = [absolute && signed(absolute), relative && `${signed(relative * 100, 3)} %`].filter(Boolean);
  const change = `${describeValue(a)} -> ${describeValue(b)}${sizes.length > 0 ? ` (${sizes.join(", ")})` : ""}`;
  return [change, describeKey(key)].filter(Boolean).join(" at ");
}

/** The JSON report has the whole of a long list. */
export function describeWhom(whom: Whom): string {
  const shortened = (values: readonly string[]): readonly string[] =>
    values.length > VALUES_SHOWN ? [...values.slice(0, VALUES_SHOWN - 2), "...", ...values.slice(-1)] : values;
  return Object.entries(whom)
    .map(([name, values]) => `${name} ${shortened(values).join(", ")}`)
    .join("; ");
}

/** Numbers as people and spreadsheets write them. */

export type DecimalMark = "." | ",";

const MISSING = /^(?:|\.{1,7}|…|:|[-–—]|\?|x|na|n\/a|n\.a\.|#n\/a|nan|null|none|missing)$/i;
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?[1-9]\d{0,2}(?:[\s'’,]\d{3})+(?:\.\d*)?$/,
  ",": /^[-+]?[1-9]\d{0,2}(?:[\s'’.]\d{3})+(?:,\d*)?$/,
};

/** An empty cell, or one of the marks that publishers use for a figure that they do not give. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** "1,234" and "1.234" are a little over one to some and a little over a thousand to others. */
export function isAmbiguous(text: string): boolean {
  return AMBIGUOUS.test(withPlainMinus(text));
}

/** A number whose decimal mark is known, written so that it cannot be read in another way. */
export function unambiguous(text: string, mark: DecimalMark = "."): string {
  if (!isAmbiguous(text)) return text;
  return text.includes(mark) ? `${text}0` : text.replace(/[.,]/, "");
}

/** Whether the text is a number in one way or another. */
export function isNumeric(text: string): boolean {
  return isAmbiguous(text) || parseNumber(text) !== undefined;
}

/** The number, if the text is one with this decimal mark. Thousands may be grouped, in threes. */
export function parseWithMark(text: string, mark: DecimalMark): number | undefined {
  let digits = withPlainMinus(text);
  if (GROUPED[mark].test(digits)) digits = digits.replace(mark === "." ? /[\s'’,]/g : /[\s'’.]/g, "");
  if (mark === ",") digits = digits.includes(".") ? "" : digits.replace(",", ".");
  const value = PLAIN.test(digits) ? Number(digits) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The number, with either decimal mark; undefined if the text is none, or is ambiguous. */
export function parseNumber(text: string): number | undefined {
  return isAmbiguous(text) ? undefined : (parseWithMark(text, ".") ?? parseWithMark(text, ","));
}

/** The decimal mark that the texts agree on, judged by those that are numbers with one mark only. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const [point, comma] = [parseWithMark(text, "."), parseWithMark(text, ",")];
    if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? "," : ".");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * The decimal mark that a column such as 141,210 … 2,513 … 239 implies. Were its commas decimal, a format that keeps
 * the zero in 141,210 would have written 239,000. A few values typed by hand prove nothing, so it takes ten.
 */
export function markImpliedByGrouping(texts: readonly string[]): DecimalMark | undefined {
  const grouped = texts.filter(isAmbiguous);
  const whole = texts.filter((text) => /^[-+−–]?[1-9]\d*$/.test(text));
  if (grouped.length < 10 || !grouped.some((text) => text.endsWith("0"))) return undefined;
  if (whole.length === 0 || whole.some((text) => /\d{4}/.test(text))) return undefined;
  if (grouped.every((text) => text.includes(","))) return ".";
  return grouped.every((text) => text.includes(".")) ? "," : undefined;
}

function withPlainMinus(text: string): string {
  return text.replace(/^[−–]/, "-");
}

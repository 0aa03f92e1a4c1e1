import { dimensionNamed } from "../../io/labels/names.js";
import { scaled } from "../../io/select.js";
import { integerAt, type Row, type Table } from "../../io/table.js";
import { LABEL_SUFFIX, VALUE, withNote } from "../../io/table-shape.js";
import type { Quantity } from "./as-input.js";

const THOUSANDS = /^ths(?:_per)?$|\bthousands?\b|\btusen\b|(?:^|\()1[ ,]?000(?: person\w*)?(?:\)|$)/;
const MILLIONS = /^mio\b|(?<!\d ?|\bper |\bpr\.? )\b(?:millions?|millioner|mill|mio)\b/;
/** Where free text states a unit: after "in", or at the start of a line, a bracket or a clause, and up to its end. */
const STATED_UNIT =
  /(?:^|[(,;:] ?|\b(?:in|i) )(thousands?|tusen|1[ ,]?000|millions?|millioner|mill\.?)(?: (?:of )?(?:person\w*|people))?(?=[),;]|\.?$)/im;
const PER = /\b(?:per|pr\.?) (10{0,2}(?:[ ,.]?000){1,2})\b|(promille|per thousand|per mille)/;
/** SDMX's UNIT_MULT goes no further. */
const HIGHEST_POWER = 15;

/**
 * Counts in thousands or millions become persons, and rates per 1,000 become rates per person, where the table says so.
 * `value` is the column of figures.
 */
export function inPlainUnits(
  table: Table,
  { isCount }: Pick<Quantity, "isCount">,
  value = table.columns.indexOf(VALUE),
): Table {
  if (value < 0 || table.isScaled) return table;
  const powerIn = (text: string): number => {
    const words = text.toLowerCase().replace(/\s|(?<!^ths)_/g, " ");
    const [, digits, named] = PER.exec(words) ?? [];
    if (isCount) return digits || named ? 0 : THOUSANDS.test(words) ? 3 : MILLIONS.test(words) ? 6 : 0;
    return digits ? 1 - digits.replace(/\D/g, "").length : named ? -3 : 0;
  };
  const isOfUnits = (name: string): boolean =>
    /^(?:unit|unit_measure|enhet)$/.test(name) || dimensionNamed(name) === "contents";
  const units = table.columns.flatMap((name, column) => (isOfUnits(name.replace(LABEL_SUFFIX, "")) ? [column] : []));
  const multiplier = table.columns.indexOf("unit_mult");
  // Over rates, "per 100 000" in free text may be a life table's radix. Rates that are too large are refused later.
  const inCaption = isCount ? STATED_UNIT.exec(table.caption ?? "")?.[1] : undefined;
  const byTitle = powerIn(table.title ?? "") || powerIn(inCaption ?? "");
  const known = new Map<string, number>();
  const powerOf = (row: Row): number => {
    const stated = /^\d+$/.test(row.cells[multiplier] ?? "")
      ? Math.min(HIGHEST_POWER, integerAt(table, row, multiplier))
      : 0;
    if (stated > 0) return stated;
    const texts = [...units, multiplier].map((column) => row.cells[column] ?? "");
    const key = texts.join("\0");
    const power = known.get(key) ?? texts.map(powerIn).find((each) => each !== 0) ?? byTitle;
    known.set(key, power);
    return power;
  };
  const powers = [...new Set(table.rows.map(powerOf))].filter((power) => power !== 0);
  if (powers.length === 0) return table;
  const changes = powers.map((power) => `${power > 0 ? "multiplied" : "divided"} by 1${"0".repeat(Math.abs(power))}`);
  const note = `Figures are ${changes.join(" or ")} where their unit says so. Put #per=1 after the file's name to keep them.`;
  return withNote({ ...scaled(table, [value], powerOf), isScaled: true }, note);
}

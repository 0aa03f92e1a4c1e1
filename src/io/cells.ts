/** How a value is written in a result table, whatever the format. */

export type Cell = string | number;

/** The shortest digits that read back as the same number, never in exponent form. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written to a table.`);
  const shortest = String(value);
  if (!shortest.includes("e")) return shortest;
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  return (value < 0 ? "-" : "") + (power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0"));
}

/** Puts an apostrophe before text that a spreadsheet would run as a formula. A negative number is left alone. */
export function asText(text: string): string {
  return /^(?:\s*[=+\-@]|[\t\r])/.test(text) && !/^-\d+(?:\.\d+)?$/.test(text) ? `'${text}` : text;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A row of the wrong length is a fault in the caller, and would shift the columns unseen. */
export function checkWidth(row: readonly Cell[], columns: readonly string[]): void {
  if (row.length === columns.length) return;
  throw new RangeError(`A row of ${row.length} cells does not fit the columns ${columns.join(", ")}.`);
}

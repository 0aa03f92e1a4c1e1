import { asText, type Cell, checkWidth, formatNumber, quoted } from "./cells.js";

/**
 * A table for reading in an editor: the title, an empty line, and columns parted by blanks. Columns of numbers are
 * aligned to the right. Text that is empty or holds a blank is quoted, so that every line splits into the same columns.
 */
export function formatPrn(
  title: string,
  columns: readonly string[],
  rows: Iterable<readonly (string | number)[]>,
): string {
  const lines = [columns.map(formatCell)];
  const widths = lines[0].map((name) => name.length);
  const hasNumbers = columns.map(() => false);
  for (const row of rows) {
    checkWidth(row, columns);
    const cells = row.map(formatCell);
    cells.forEach((text, index) => {
      widths[index] = Math.max(widths[index], text.length);
      hasNumbers[index] ||= typeof row[index] === "number";
    });
    lines.push(cells);
  }
  const padded = (text: string, index: number): string =>
    hasNumbers[index] ? text.padStart(widths[index]) : text.padEnd(widths[index]);
  const body = lines.map((cells) => cells.map(padded).join("  ").trimEnd());
  return `${formatTitle(title)}\n\n${body.join("\n")}\n`;
}

/** A spreadsheet that splits at blanks makes a cell of each word. */
function formatTitle(title: string): string {
  const words = title.trim().split(/\s+/);
  return words.map((word) => (word.length > 1 ? asText(word) : word)).join(" ");
}

function formatCell(cell: Cell): string {
  if (typeof cell === "number") return formatNumber(cell);
  const text = asText(cell).replace(/[\t\r\n]/g, " ");
  return /^$|[\s"]/.test(text) ? quoted(text) : text;
}

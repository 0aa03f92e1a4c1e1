import { asText, type Cell, checkWidth, formatNumber, quoted } from "./cells.js";

/** A table as comma-separated text with LF line ends. The same values always give the same bytes. */
export function formatCsv(columns: readonly string[], rows: Iterable<readonly (string | number)[]>): string {
  const lines = [columns.map(formatCell).join(",")];
  for (const row of rows) {
    checkWidth(row, columns);
    lines.push(row.map(formatCell).join(","));
  }
  return `${lines.join("\n")}\n`;
}

/** Semicolons and tabs are quoted too, since many spreadsheets split at them, and so is the # of a comment line. */
export function formatCell(cell: Cell): string {
  if (typeof cell === "number") return formatNumber(cell);
  const text = asText(cell);
  return /[",;\t\r\n]|^[\s#]|\s$/.test(text) ? quoted(text) : text;
}

/** Text as the commands print it. */

export const ILLUSTRATIVE = "These results rest on fitted and assumed parameters: they are illustrative, not official.";

export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** By hand, since the first use of Intl takes longer than all the rest of a summary. */
export const grouped = (count: number): string => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");

/** Rows as lines with their cells in columns. Figures stand to the right, and are all but the first unless told. */
export function inColumns(
  rows: readonly (readonly string[])[],
  isFigure = (column: number): boolean => column > 0,
): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const padded = (cell: string, column: number): string =>
    isFigure(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((cells) => cells.map(padded).join("  ").trimEnd());
}

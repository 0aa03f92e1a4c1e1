import type { Comparison } from "../compare.js";
import { causeParagraphs } from "./cause-lines.js";
import { conclusion, ILLUSTRATIVE } from "./conclusion.js";
import { type Line, lines } from "./phrases.js";
import { columnLine, noiseLine, shapeLine } from "./table-lines.js";

/** Control characters in a user's text would be commands to the terminal. */
function indented({ text, under = [] }: Line): string[] {
  return [text.replace(/\p{Cc}/gu, "\uFFFD"), ...under.flatMap(indented).map((line) => `  ${line}`)];
}

export function formatParagraphs(paragraphs: readonly (readonly Line[])[]): string {
  const texts = paragraphs.map((paragraph) => paragraph.flatMap(indented).join("\n"));
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

/** The tables, and under their figures what those rest on. */
export function tableParagraph({ tables, illustrative }: Comparison): Line[] {
  const under = tables.map((table) => {
    const { text, under = [] } = shapeLine(table);
    return { text, under: [...under, ...table.columns.map(columnLine)] };
  });
  const showsFigures = tables.some(({ columns }) => columns.length > 0);
  return tables.length > 0 ? [{ text: "Tables", under }, ...lines(illustrative && showsFigures && ILLUSTRATIVE)] : [];
}

export function formatComparison(comparison: Comparison): string {
  const { tables, noise } = comparison;
  return formatParagraphs([
    ...causeParagraphs(comparison),
    tableParagraph(comparison),
    noise ? [noiseLine(noise, tables)] : [],
    lines(conclusion(comparison)),
  ]);
}

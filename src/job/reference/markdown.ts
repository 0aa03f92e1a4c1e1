/** The pieces of a generated page. */

export const code = (text: string | number): string => `\`${text}\``;

export const codeList = (texts: readonly string[]): string => texts.map(code).join(", ");

/** Names with underscores are set as code, and what Markdown would take for markup stays text. */
export const prose = (text: string): string =>
  text.replace(/[*<]/g, "\\$&").replace(/\b([a-z]+\.)*[a-z]+(_[a-z0-9]+)+(\.[a-z]+)*\b/g, "`$&`");

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** `origin` says what to edit in place of the page. */
export function page(origin: string, parts: readonly string[]): string {
  return `${[`<!-- Written by \`npm run docs\` from ${origin}. Edit that, not this page. -->`, ...parts].join("\n\n")}\n`;
}

import { formatCsv } from "../io/csv.js";

/** How a set of files came to be. */
export interface Origin {
  /** The words of the command that makes them again, without the folder that they went to. */
  readonly command: readonly string[];
  readonly inputs: readonly { readonly file: string; readonly sha256: string }[];
  readonly version?: string;
  readonly seed?: number;
}

/** What a file says of itself. */
export interface About {
  /** Its first lines: what the figures are. */
  readonly contents: readonly string[];
  readonly method: string;
  /** Which figures are fitted, published or assumed. */
  readonly basis: string;
}

export type Rows = (string | number)[][];

/** A table under comment lines that say what it is and where it comes from. */
export function recordedTable(origin: Origin, about: About, columns: readonly string[], rows: Rows): string {
  return record(origin, about) + formatCsv(columns, rows);
}

export function record({ command, inputs, version, seed }: Origin, { contents, method, basis }: About): string {
  const lines = [
    ...contents,
    `Command: ${commandLine(command)}`,
    ...(version === undefined ? [] : [`Version: mosart-ts ${version}`]),
    ...inputs.map(({ file, sha256 }) => `Input: sha256 ${sha256} ${shellWord(file)}`),
    `Method: ${method}`,
    `Seed: ${seed ?? "none, since nothing is drawn"}`,
    `Basis: ${basis}`,
  ];
  return lines.map((line) => `# ${line}\n`).join("");
}

export function commandLine(words: readonly string[]): string {
  return words.map(shellWord).join(" ");
}

/**
 * A user's word as a POSIX shell reads it back. It stays on its line, and no part of it starts a cell with a formula
 * when a spreadsheet splits the line: the two apostrophes put there mean nothing to the shell.
 */
export function shellWord(word: string): string {
  if (/^[\w@%+=:./-]+$/.test(word)) return word;
  const printable = word.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `'${printable.replaceAll("'", "'\\''").replace(/([,;|])(?=[\s"]*[=+\-@])/g, "$1''")}'`;
}

import { commandLine } from "../../estimate/origin.js";
import type { Estimate } from "./destination.js";

/** More files than this are counted, and not listed. */
const MOST_LISTED = 6;

/** What `mosart estimate` prints: the main figures, the files, and how to use them. */
export function estimateReport({ summary, files, set }: Estimate, folder: string): string {
  const listed = files.length > MOST_LISTED ? [] : files.map((file) => `  ${file}`);
  const settings = Object.entries(set).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  const lines = [
    ...summary,
    `Wrote ${files.length} ${files.length === 1 ? "file" : "files"} to ${folder}`,
    ...listed,
    `Use it as in: ${commandLine(["mosart", "project", ...settings])}`,
  ];
  return `${lines.join("\n")}\n`;
}

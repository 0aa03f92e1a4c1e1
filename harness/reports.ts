import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../src/index.js";

/** One test, as CI systems show it. */
export interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly seconds?: number;
  /** Set if it failed. */
  readonly failure?: string;
}

/** Text as text in XML or HTML. Control characters that XML cannot hold are replaced. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[^\P{Cc}\t\n\r]/gu, "\uFFFD");
}

export function formatJunit(name: string, cases: readonly TestCase[]): string {
  const failures = cases.filter(({ failure }) => failure !== undefined).length;
  const elements = cases.map(({ suite, name, seconds = 0, failure }) => {
    const opening = `    <testcase classname="${escapeMarkup(suite)}" name="${escapeMarkup(name)}" time="${seconds.toFixed(3)}"`;
    if (failure === undefined) return `${opening}/>`;
    const summary = escapeMarkup(failure.split("\n")[0]);
    return `${opening}>\n      <failure message="${summary}">${escapeMarkup(failure)}</failure>\n    </testcase>`;
  });
  const counts = `name="${escapeMarkup(name)}" tests="${cases.length}" failures="${failures}"`;
  const lines = [`<testsuites ${counts}>`, `  <testsuite ${counts}>`, ...elements, "  </testsuite>", "</testsuites>"];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join("\n")}\n`;
}

export const formatJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Writes a report that the user asked for by naming a file. */
export function writeReport(file: string | undefined, content: () => string): void {
  if (file === undefined) return;
  const text = content();
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new InputError(`cannot write this report: ${error instanceof Error ? error.message : error}`, { file });
  }
}

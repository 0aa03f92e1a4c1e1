/** `sim.documentation` (Manual F): which job a job was copied from, and the user's own notes. */

import { join } from "node:path";
import { readText } from "../../io/text.js";
import { entryAt } from "../file-errors.js";
import type { Job } from "../load-job.js";

export const DOCUMENTATION = "sim.documentation";

export function documentationOf({ folder }: Pick<Job, "folder">): string | undefined {
  const file = join(folder, DOCUMENTATION);
  return entryAt(file)?.isFile() ? readText(file).text : undefined;
}

/** The text for a copy of `source`. That of the source follows, so that the whole line of descent is kept. */
export function documentationFor(source: Job): string {
  const name = source.bundled ? `the bundled scenario ${source.name}` : source.folder;
  const inherited = documentationOf(source)?.trimEnd().replace(/^/gm, "> ");
  const lines = [`Copied from: ${name}`, `Copied at: ${new Date().toISOString()}`, ""];
  return [
    ...lines,
    "Add your own notes here. Each run keeps a copy with its results.",
    ...(inherited ? ["", inherited] : []),
    "",
  ].join("\n");
}

export const copiedFrom = (documentation: string | undefined): string | undefined =>
  /^Copied from: (.+)$/m.exec(documentation ?? "")?.[1];

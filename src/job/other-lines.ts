import { withoutSemicolons } from "./control-file.js";
import type { Job } from "./load-job.js";
import { OVERRIDE_PREFIX } from "./parameters/draws.js";
import { DEFINITIONS } from "./parameters.js";
import { isChangeFile } from "./pensions/changes.js";

type ControlFile = Job["controlFiles"][number];

/** The lines of a control file that say anything, with no comments and single spaces. */
export function plainLines(text: string): string[] {
  const lines = text.split(/\r\n|\n|\r/).map((line) =>
    withoutSemicolons(line.trim())
      .replace(/("[^"]*")|!.*/g, "$1")
      .trim()
      .replace(/\s+/g, " "),
  );
  return lines.filter((line) => line !== "" && !line.startsWith("*"));
}

/** What control files say beyond parameters and pension rules, which is the layout of the output. */
export function otherLines(files: readonly ControlFile[], textOf: (file: ControlFile) => string): string[] {
  return files
    .flatMap((each) => (isChangeFile(each.file) ? [] : plainLines(textOf(each))))
    .filter((line) => {
      const name = line.split(" ")[0].toLowerCase();
      return !DEFINITIONS.has(name) && !name.startsWith(OVERRIDE_PREFIX);
    });
}

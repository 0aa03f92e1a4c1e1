import { readText } from "../../io/text.js";
import type { Job } from "../load-job.js";
import { isInLibrary } from "../output/output-files.js";
import { populationNumberOf } from "../output/population-file.js";
import { isOutputFile } from "../output/request.js";
import { OVERRIDE_PREFIX } from "../parameters/draws.js";
import { DEFINITIONS } from "../parameters.js";
import { withoutSemicolons } from "./control-file.js";

/** The lines of a control file that say anything, with no comments and single spaces. */
function plainLines(text: string): string[] {
  const lines = text.split(/\r\n|\n|\r/).map((line) =>
    withoutSemicolons(line.trim())
      .replace(/("[^"]*")|!.*/g, "$1")
      .trim()
      .replace(/\s+/g, " "),
  );
  return lines.filter((line) => line !== "" && !line.startsWith("*"));
}

/** The job's control files, without those of the bundled library that it includes. */
export const ownControlFiles = ({ controlFiles }: Job): string[] =>
  controlFiles.flatMap(({ file }) => (isInLibrary(file) ? [] : file));

/** What control files say beyond parameters and pension rules, which is the layout of the output. */
export function otherLines(files: readonly string[]): string[] {
  const isParameter = (line: string): boolean => {
    const name = line.split(" ")[0].toLowerCase();
    return DEFINITIONS.has(name) || name.startsWith(OVERRIDE_PREFIX);
  };
  return files.filter(isOutputFile).flatMap((file) => {
    const lines = plainLines(readText(file).text);
    const population = populationNumberOf(file);
    return population === undefined
      ? lines.filter((line) => !isParameter(line))
      : lines.map((line) => `model population ${population}: ${line}`);
  });
}

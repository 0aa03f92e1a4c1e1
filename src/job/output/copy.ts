import { basename } from "node:path";
import { readText } from "../../io/text.js";
import type { Job } from "../load-job.js";
import { isInLibrary, middleNameOf, partOutputFile } from "./output-files.js";
import { isOutputFile } from "./request.js";

const ABOUT_TABLES = `
** Tables of your own ******************************************************************************

* A table starts with its type, and goes on until the next. docs/tables.md gives the language, and
* "mosart variables" the variables. Remove the star to try these:

* external_parameters standard
* standard_table t:1  head_row: groups=0;20;67:age  variable_list: persons immigrant:a
`;

/** Adds a job's tables and model populations to the control files of its copy, which already state every parameter. */
export function copyOutputFiles({ controlFiles }: Job, copies: Map<string, string>): void {
  copies.set("output.con", copies.get("output.con") + ABOUT_TABLES);
  for (const { file } of controlFiles.filter(({ file }) => isOutputFile(file) && !isInLibrary(file))) {
    const { text } = readText(file);
    const middle = middleNameOf(file);
    if (middle === undefined) copies.set(basename(file), text);
    else if (middle !== "") copies.set(basename(file), withoutParameters(text, file));
    else copies.set("output.con", `${copies.get("output.con")}\n${ownPart(withoutParameters(text, file))}`);
  }
}

function withoutParameters(text: string, file: string): string {
  const { lines, settings } = partOutputFile(text, file);
  return lines.flatMap((line) => (settings.has(line) ? [] : line.text)).join("\n");
}

/** A job that was itself made by `mosart new` has the same comments, which are not repeated. */
function ownPart(text: string): string {
  const [generated, own] = text.split(ABOUT_TABLES);
  const isComment = (line: string): boolean => /^\s*(\*|$)/.test(line);
  return own !== undefined && generated.split("\n").every(isComment) ? own.trimStart() : text;
}

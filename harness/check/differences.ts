import { createTwoFilesPatch } from "diff";
import { DIGESTS, type Files } from "./run-variant.js";

/** Only the lines near the first difference are compared, so a table that differs throughout costs no more. */
const LINES_SHOWN = 5;
const CONTEXT = 2;

export interface Side {
  readonly label: string;
  readonly files: Files;
}

/** What keeps two sets of files from being the same bytes, one message a file. A table with no rows is a fault too. */
export function differences(expected: Side, actual: Side, { moreAllowed = false } = {}): string[] {
  const names = [...new Set([...expected.files.keys(), ...actual.files.keys()])].sort();
  return names.flatMap((name) => {
    const wanted = expected.files.get(name);
    const got = actual.files.get(name);
    if (got === undefined) return [`${name} is in ${expected.label}, but ${actual.label} did not write it`];
    if (got.trim().split("\n").length < 2) return [`${name} from ${actual.label} has no rows`];
    if (wanted === undefined) return moreAllowed ? [] : [`${name} from ${actual.label} is not in ${expected.label}`];
    return wanted === got ? [] : [describeChange(name, expected.label, wanted, actual.label, got)];
  });
}

function describeChange(name: string, oldLabel: string, oldText: string, newLabel: string, newText: string): string {
  const [before, after] = [oldText, newText].map((text) => text.split(/(?<=\n)/));
  let first = 0;
  while (before[first] === after[first]) first++;
  const skipped = Math.max(0, first - CONTEXT);
  // A little is read beyond what is shown, so that a missing row is not taken for several changed ones.
  const [oldPart, newPart] = [before, after].map((lines) => lines.slice(skipped, first + 20 * LINES_SHOWN).join(""));
  const patch = createTwoFilesPatch(`${oldLabel}/${name}`, `${newLabel}/${name}`, oldPart, newPart, "", "", {
    context: CONTEXT,
  })
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("==="))
    .map((line) =>
      line.replace(
        /^@@ -(\d+)(\S*) \+(\d+)/,
        (_, from, size, to) => `@@ -${Number(from) + skipped}${size} +${Number(to) + skipped}`,
      ),
    );
  const [year, step] = (after[first] ?? before[first]).split(",");
  const where = name === DIGESTS && first > 0 ? `in ${year}, at the step ${step}` : `at line ${first + 1}`;
  return [`${name} first differs ${where}; its columns are ${after[0].trim()}`, ...shortened(patch)].join("\n");
}

/** The file names and the first hunk, with no more than a few of the lines removed and a few of those added. */
function shortened(patch: readonly string[]): string[] {
  const [oldName, newName, hunk, ...body] = patch.map((line) => line.replace(/\t$/, ""));
  const nextHunk = body.findIndex((line) => line.startsWith("@@"));
  const seen = new Map<string, number>();
  const shown = body.slice(0, nextHunk < 0 ? undefined : nextHunk).filter((line) => {
    seen.set(line[0], (seen.get(line[0]) ?? 0) + 1);
    return (seen.get(line[0]) ?? 0) <= LINES_SHOWN;
  });
  return [oldName, newName, hunk, ...shown, ...(shown.length < body.length ? ["..."] : [])];
}

import type { Estimates } from "../../estimate/behaviour/estimation.js";
import type { FileEstimate } from "../../estimate/behaviour/estimator.js";
import { shellWord } from "../../estimate/origin.js";
import { formatCell } from "../../io/csv.js";
import type { Table } from "../../io/table.js";
import { readText } from "../../io/text.js";
import type { Origin } from "./origin.js";

export const fittedIn = ({ figures }: FileEstimate): number => figures.filter(({ kept }) => !kept).length;

/** A path must neither end a comment's line, nor start a cell that a spreadsheet would run. */
const harmless = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028\u2029]|[,;](?=[\s"]*[=+@-])/gu,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

function originLines({ version, command, inputs }: Origin): string[] {
  return [
    `Estimated by mosart-ts ${version}: ${command.map(shellWord).join(" ")}`,
    ...inputs.map(({ name, file, sha256 }) => `From ${name}: sha256 ${sha256} ${file}`),
  ].map(harmless);
}

function summaryOf(estimate: FileEstimate): string {
  const { method, years, observations, events, ruledOut, figures } = estimate;
  return [
    `${method}; ${years[0]}-${years[1]}; ${observations} observations`,
    ...(events === undefined ? [] : [`${events} events`]),
    ...(ruledOut ? [`${ruledOut} left out as impossible in the model`] : []),
    `${fittedIn(estimate)} of ${figures.length} figures fitted`,
  ].join("; ");
}

/** An estimated file. The comments of the file that it replaces follow its own, since they explain the rows that are kept. */
export function formatEstimate(estimate: FileEstimate, old: Table, origin: Origin): string {
  const own = [
    ...originLines(origin),
    `Method: ${summaryOf(estimate)}`,
    "A row that was not fitted here has its old value and basis. It and the comments below are from:",
    harmless(`sha256 ${old.sha256} ${old.file}`),
  ];
  const earlier = readText(old.file)
    .text.split("\n")
    .filter((line) => line.trimStart().startsWith("#"));
  const rows = [estimate.columns, ...estimate.rows].map((cells) =>
    cells.map((cell) => (cell === "-inf" ? cell : formatCell(cell))).join(","),
  );
  return `${[...own.map((line) => `#> ${line}`), ...earlier, ...rows].join("\n")}\n`;
}

/** What was estimated, every figure that was not, and why. */
export function formatReport({ files, unchanged }: Estimates, origin: Origin): string {
  const sections = files.map((estimate) => [
    `${estimate.path}: ${summaryOf(estimate)}`,
    ...estimate.figures.flatMap(({ term, outcome, kept }) =>
      kept ? [`  kept ${outcome ? `${outcome}: ` : ""}${harmless(term)} (${kept})`] : [],
    ),
  ]);
  const rest = ["Files that are as they were:", ...unchanged.map(({ path, reason }) => `  ${path}: ${reason}`)];
  return `${[originLines(origin), ...sections, rest].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

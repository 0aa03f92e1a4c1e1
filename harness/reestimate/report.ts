import type { TestCase } from "../reports.js";
import { FAMILY_LEVEL, type Finding, type Verdict } from "./evidence.js";
import type { Outcome } from "./reestimate.js";
import type { Section } from "./watcher.js";

const MARKS: Readonly<Record<Verdict, string>> = {
  pass: "pass",
  fail: "FAIL",
  inconclusive: "inconclusive",
  absorbed: "absorbed",
};
const HEADER = columns("", ["file", "estimate", "std. error", "visible", "p"], "term");

/** So many of a model's failures are repeated at the end, where a reader of a long log looks first. */
const MOST_REPEATED = 5;

function columns(mark: string, figures: readonly string[], term: string): string {
  return `  ${mark.padEnd(12)}${figures.map((figure) => figure.padStart(11)).join("")}  ${term}`;
}

function figure(value: number | undefined, digits: number): string {
  if (value === undefined) return "";
  if (!Number.isFinite(value)) return "-";
  if (Math.abs(value) >= 10 ** digits) return value.toFixed(0);
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(digits - 1) : value.toPrecision(digits);
}

function formatFinding({ term, verdict, file, estimate, standardError, visibleError, pValue, note }: Finding): string {
  const share = file && visibleError ? (100 * visibleError) / Math.abs(file) : undefined;
  const visible = share && share < 1000 ? `${figure(share, 2)} %` : figure(visibleError, 2);
  const figures = [figure(file, 4), figure(estimate, 4), figure(standardError, 2), visible, figure(pValue, 2)];
  return columns(MARKS[verdict], file === undefined ? [] : figures, note ? `${term} (${note})` : term);
}

export function countsOf(sections: readonly Section[]): Record<Verdict, number> {
  const counts = { pass: 0, fail: 0, inconclusive: 0, absorbed: 0 };
  for (const { findings } of sections) for (const { verdict } of findings) counts[verdict]++;
  return counts;
}

/** Broken rules first, and then the largest errors. */
function failuresOf({ findings }: Section): Finding[] {
  const size = ({ file = 0, estimate = 0, standardError = 1 }: Finding): number =>
    Math.abs(estimate - file) / standardError;
  return findings
    .filter(({ verdict }) => verdict === "fail")
    .sort((one, other) => (one.pValue ?? -1) - (other.pValue ?? -1) || size(other) - size(one));
}

function summaryOf(section: Section, width: number): string[] {
  const { pass, fail, inconclusive, absorbed } = countsOf([section]);
  const mark = fail > 0 ? "FAIL" : pass > 0 ? "ok  " : "?   ";
  const counts = `${pass} pass, ${fail} fail, ${inconclusive} inconclusive${absorbed > 0 ? `, ${absorbed} absorbed` : ""}`;
  const unread = section.source === undefined && pass + fail === 0 ? section.findings.slice(0, 1) : [];
  const shown = [...failuresOf(section).slice(0, MOST_REPEATED), ...unread];
  const header = shown.some(({ file }) => file !== undefined) ? [HEADER] : [];
  return [`${mark} ${section.name.padEnd(width)}  ${counts}`, ...header, ...shown.map(formatFinding)];
}

export function formatReport(
  { sections, personYears, tests, level }: Outcome,
  replay: string,
  isBrief = false,
): string {
  const { pass, fail, inconclusive, absorbed } = countsOf(sections);
  const tables = sections.flatMap(({ name, kind, source, findings }) => [
    `${name}: ${kind}${source ? `, against ${source}` : ""}`,
    ...findings.filter(({ file }) => file === undefined).map(formatFinding),
    ...(findings.some(({ file }) => file !== undefined) ? [HEADER] : []),
    ...findings.filter(({ file }) => file !== undefined).map(formatFinding),
    "",
  ]);
  const width = Math.max(...sections.map(({ name }) => name.length));
  return [
    ...(isBrief ? [] : tables),
    ...sections.flatMap((section) => summaryOf(section, width)),
    "",
    `${personYears.toLocaleString("en")} person-years. Each of ${tests} statistical tests fails below ` +
      `p = ${level.toExponential(1)}, which holds false alarms to ${100 * FAMILY_LEVEL} % of runs.`,
    ...(fail > 0 ? [`Replay: ${replay}`] : []),
    `${inconclusive} inconclusive, ${absorbed} absorbed by alignment`,
    `${pass} passed, ${fail} failed`,
  ].join("\n");
}

/** Only passes and failures are cases, since CI systems would count any other case as a pass. */
export function testCasesOf(sections: readonly Section[], replay: string): TestCase[] {
  return sections.flatMap(({ name: suite, findings }) =>
    findings.flatMap((finding): TestCase[] => {
      const { term: name, verdict, file, estimate, standardError, note } = finding;
      if (verdict !== "fail") return verdict === "pass" ? [{ suite, name }] : [];
      const figures = `the files give ${figure(file, 4)} and the run ${figure(estimate, 4)} ± ${figure(standardError, 2)}`;
      return [{ suite, name, failure: `${file === undefined ? note : figures}\nReplay: ${replay}` }];
    }),
  );
}

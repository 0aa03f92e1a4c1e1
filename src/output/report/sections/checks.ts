import type { AlignmentRecord } from "../../../engine/index.js";
import type { ReportInput, Section } from "../content.js";
import { type Content, dataTable, fileLink, formatFigure, html, type Markup } from "../markup.js";

export interface Shortfalls {
  readonly targets: number;
  readonly missed: number;
  /** The sum of the targets, in simulated persons. */
  readonly wanted: number;
  /** What the yearly totals miss by. Groups make up for each other within a year and outcome, and no further. */
  readonly shortfall: number;
  readonly worstYear?: number;
}

export function shortfallsOf(records: readonly AlignmentRecord[]): Shortfalls {
  const net = new Map<number, Map<string, number>>();
  let [missed, wanted] = [0, 0];
  // An outcome that is left free has no target.
  const targets = records.filter(({ target }) => !Number.isNaN(target));
  for (const { year, outcome, target, shortfall } of targets) {
    wanted += target;
    if (!shortfall) continue;
    missed++;
    const outcomes = net.get(year) ?? new Map<string, number>();
    net.set(year, outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + shortfall));
  }
  const years = [...net].map(([year, outcomes]) => ({
    year,
    size: [...outcomes.values()].reduce((sum, each) => sum + Math.abs(each), 0),
  }));
  const shortfall = years.reduce((sum, { size }) => sum + size, 0);
  const worstYear = years.sort((a, b) => b.size - a.size)[0]?.year;
  return { targets: targets.length, missed, wanted, shortfall, worstYear };
}

/** Where a process's figures would otherwise mislead. */
const REMARKS = new Map([
  ["emigration", "Emigration: families leave together, so cohorts miss their targets even where the total is met."],
  ["return_migration", "Return migration: a new person stands in for each one missing, so immigration is still met."],
]);

const COLUMNS = [
  { heading: "Process" },
  ...["Shortfall, per cent", "Shortfall, persons", "Worst year", "Targets missed"].map((heading) => ({
    heading,
    isNumeric: true,
  })),
];

function rowOf(process: string, { targets, missed, wanted, shortfall, worstYear }: Shortfalls): Content[] {
  const persons = formatFigure(shortfall, 1);
  return [
    fileLink([`sim.adjust.${process}`], process.replaceAll("_", " ")),
    wanted > 0 && formatFigure((100 * shortfall) / wanted, 2),
    persons,
    persons !== "0.0" && worstYear,
    `${formatFigure(missed)} of ${formatFigure(targets)}`,
  ];
}

function alignmentTable(alignments: ReportInput["alignments"]): Markup {
  if (alignments.size === 0) return html`<p>Nothing was aligned in this run.</p>`;
  const rows = [...alignments].map(([process, records]) => rowOf(process, shortfallsOf(records)));
  const remarks = [...REMARKS].filter(([process]) => alignments.get(process)?.some(({ shortfall }) => shortfall));
  return html`<p>Alignment moves each group's probabilities to meet a target, such as the projected number of deaths. A
target can be out of reach, as when a small sample has too few persons at risk. The shortfall is what the yearly totals
miss by, over or under, in simulated persons and in per cent of all the targets. Groups that miss in opposite directions
make up for each other. Each process links to its log.</p>
${dataTable("Alignment shortfalls", COLUMNS, rows)}${remarks.map(([, remark]) => html`<p>${remark}</p>`)}`;
}

export function checksSection({ warnings, alignments }: ReportInput): Section {
  const listed = html`<ul class="warnings">${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`;
  return {
    id: "checks",
    title: "Warnings and alignment",
    body: html`<h3>Warnings</h3>
${warnings.length > 0 ? listed : html`<p>The run gave no warnings.</p>`}
<h3>Alignment shortfalls</h3>
${alignmentTable(alignments)}`,
  };
}

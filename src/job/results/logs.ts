import type { AlignmentRecord } from "../../engine/index.js";
import type { StepCost } from "../../engine/simulate.js";
import { formatCsv } from "../../io/csv.js";
import { formatPrn } from "../../io/prn.js";

const MEGABYTE = 1 << 20;

const rounded = (value: number, scale: number): number => Math.round(value * scale) / scale;

/** `sim.control`: the time and memory of each step, first over the whole run and then by year. */
export function formatControl(costs: readonly StepCost[]): string {
  const totals = new Map<string, { seconds: number; bytes: number }>();
  for (const { step, seconds, residentBytes } of costs) {
    const sofar = totals.get(step) ?? { seconds: 0, bytes: 0 };
    totals.set(step, { seconds: sofar.seconds + seconds, bytes: Math.max(sofar.bytes, residentBytes) });
  }
  const row = (year: string | number, step: string, seconds: number, bytes: number): (string | number)[] => [
    year,
    step,
    rounded(seconds * 1000, 100),
    Math.round(bytes / MEGABYTE),
  ];
  return formatPrn(
    "Wall time of each step, and the memory that the process held after it (for all years, the most)",
    ["year", "step", "milliseconds", "memory_mb"],
    [
      ...[...totals].map(([step, { seconds, bytes }]) => row("all", step, seconds, bytes)),
      ...costs.map(({ year, step, seconds, residentBytes }) => row(year, step, seconds, residentBytes)),
    ],
  );
}

const ADJUST_COLUMNS = [
  "year",
  "group",
  "outcome",
  "persons",
  "target",
  "expected_before",
  "expected_after",
  "drawn",
  "shortfall",
  "shift",
  "iterations",
];

/** `sim.adjust.*`: each target beside what was reached, in simulated persons. */
export function formatAlignments(records: readonly AlignmentRecord[]): string {
  const short = (value: number): string | number => (Number.isFinite(value) ? rounded(value, 1e6) : String(value));
  return formatCsv(
    ADJUST_COLUMNS,
    records.map(({ year, group, outcome, persons, target, before, after, drawn, shortfall, shift, iterations }) => [
      year,
      group,
      outcome,
      persons,
      ...[target, before, after, drawn, shortfall].map(short),
      // In full, so that a run that reuses it can repeat this one.
      Number.isFinite(shift) ? shift : String(shift),
      iterations,
    ]),
  );
}

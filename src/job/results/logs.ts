import type { AlignmentRecord } from "../../engine/index.js";
import type { StepCost } from "../../engine/simulate.js";
import { formatCsv } from "../../io/csv.js";
import { formatPrn } from "../../io/prn.js";

const MEGABYTE = 1 << 20;

const rounded = (value: number, scale: number): number => Math.round(value * scale) / scale;

/** `sim.control`: the time and memory of each step, first over the whole run and then by year. */
export function formatControl(costs: readonly StepCost[]): string {
  const totals = new Map<string, StepCost>();
  for (const cost of costs) {
    const { seconds = 0, serialSeconds = 0, residentBytes = 0 } = totals.get(cost.step) ?? {};
    totals.set(cost.step, {
      ...cost,
      seconds: seconds + cost.seconds,
      serialSeconds: serialSeconds + cost.serialSeconds,
      residentBytes: Math.max(residentBytes, cost.residentBytes),
    });
  }
  const row = (
    year: string | number,
    { step, seconds, serialSeconds, residentBytes }: StepCost,
  ): (string | number)[] => [
    year,
    step,
    ...[seconds, serialSeconds].map((time) => rounded(time * 1000, 100)),
    Math.round(residentBytes / MEGABYTE),
  ];
  return formatPrn(
    "Wall time of each step, its serial part, and the most memory that the process had held by its end",
    ["year", "step", "milliseconds", "serial_ms", "memory_mb"],
    [...[...totals.values()].map((total) => row("all", total)), ...costs.map((cost) => row(cost.year, cost))],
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

import type { Validation } from "./validate.js";

const HEADINGS = ["", "ours", "published", "difference", "tolerance", "unit", "in fitting", "source", "result"];
const FLUSH_LEFT = new Set(["", "unit", "in fitting", "result"]);

/** Enough decimals to show two digits of the tolerance. */
function formatter(tolerance: number): (value: number, signed?: boolean) => string {
  const digits = Math.min(6, Math.max(0, 1 - Math.floor(Math.log10(tolerance))));
  return (value, signed = false) =>
    Number.isFinite(value)
      ? value.toLocaleString("en", {
          minimumFractionDigits: digits,
          maximumFractionDigits: digits,
          signDisplay: signed ? "exceptZero" : "auto",
        })
      : "none";
}

/** The figures by topic, then their sources and the count of misses. */
export function formatValidation({ heading, run, figures, missingTables }: Validation): string {
  const sources = [...new Set(figures.map(({ source }) => source))];
  const rows = figures.map(({ measure, ours, published, tolerance, unit, usedInFitting, source, met }) => {
    const shown = formatter(tolerance);
    return [
      `  ${measure}`,
      ...[shown(ours), shown(published), shown(ours - published, true), shown(tolerance)],
      ...[unit, usedInFitting ? "used" : "not used", `[${sources.indexOf(source) + 1}]`, met ? "met" : "MISS"],
    ];
  });
  const widths = HEADINGS.map((heading, column) => Math.max(heading.length, ...rows.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, at) => (FLUSH_LEFT.has(HEADINGS[at]) ? cell.padEnd(widths[at]) : cell.padStart(widths[at])))
      .join("  ")
      .trimEnd();
  const tally = (some: Validation["figures"]): string => {
    const met = some.filter((figure) => figure.met).length;
    return `${met} met, ${some.length - met} missed`;
  };
  const lines = [
    heading ??
      (run
        ? `Simulated ${run.base_year}-${run.sim_end} with sample_size ${run.sample_size} and random_seed ${run.random_seed}`
        : "Nothing was simulated"),
    "",
    line(HEADINGS),
    ...figures.flatMap(({ topic }, at) => [...(topic === figures[at - 1]?.topic ? [] : [topic]), line(rows[at])]),
    "",
    ...sources.map((source, index) => `[${index + 1}] ${source}`),
    "",
    ...missingTables.map(
      (table) => `NOT MEASURED: what needs the table ${table}. Run with extra_tables 1 and life_courses 1.`,
    ),
    "A figure that was used in fitting, or kept in view when a value was assumed, is no independent check.",
    `Of those not used: ${tally(figures.filter(({ usedInFitting }) => !usedInFitting))}`,
    `In all: ${tally(figures)}`,
  ];
  return `${lines.join("\n")}\n`;
}

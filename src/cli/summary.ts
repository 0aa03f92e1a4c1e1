import type { RunResult } from "../job/run.js";

const FLOWS = { births: "Births", deaths: "Deaths", immigrations: "Immigrations", emigrations: "Emigrations" };
const ILLUSTRATIVE = "These results rest on fitted and assumed parameters: they are illustrative, not official.";

/** By hand, since the first use of Intl takes longer than all the rest of the summary. */
const grouped = (count: number): string => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");

function vitalColumn({ tables }: RunResult, name: string): number[] {
  const table = tables.vital_statistics;
  const index = table?.columns.indexOf(name) ?? -1;
  if (index < 0) throw new Error(`The results have no column "${name}" in vital_statistics.`);
  return table.rows.map((row) => Number(row[index]));
}

/** The few lines that end a run. `verb` says what was done, as in "Simulated". */
export function summary(verb: string, result: RunResult): string {
  const { job, folder, personYears, seconds, illustrative, stoppedAfter } = result;
  const years = vitalColumn(result, "year");
  const population = vitalColumn(result, "population");
  const ends = [...new Set([0, years.length - 1])];
  const figures = [
    ...ends.map((row) => [`Population, end of ${years[row]}`, grouped(population[row])]),
    ...Object.entries(FLOWS).map(([name, label]) => [
      label,
      grouped(vitalColumn(result, name).reduce((sum, count) => sum + count, 0)),
    ]),
  ];
  const width = Math.max(...figures.map(([label, figure]) => label.length + figure.length)) + 2;
  return [
    `${verb} ${job.name}, ${years[0]}-${years.at(-1)}: ${grouped(personYears)} person-years in ${seconds.toFixed(1)} s`,
    ...figures.map(([label, figure]) => `  ${label}${figure.padStart(width - label.length)}`),
    `Results: ${folder}`,
    ...(stoppedAfter ? [`Stopped after ${stoppedAfter}, with a checkpoint for --resume or --branch-from.`] : []),
    ...(illustrative ? [ILLUSTRATIVE] : []),
    "",
  ].join("\n");
}

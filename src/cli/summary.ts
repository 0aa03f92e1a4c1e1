import type { RunResult } from "../job/run.js";
import { grouped, ILLUSTRATIVE } from "./layout.js";

const FLOWS = { births: "Births", deaths: "Deaths", immigrations: "Immigrations", emigrations: "Emigrations" };
const COSTS = 'To see how the pension systems differ in cost, give that folder to "mosart cost".';

function vitalColumn({ tables }: RunResult, name: string): number[] {
  const table = tables.vital_statistics;
  const index = table?.columns.indexOf(name) ?? -1;
  if (index < 0) throw new Error(`The results have no column "${name}" in vital_statistics.`);
  return table.rows.map((row) => Number(row[index]));
}

/** The few lines that end a run. `verb` says what was done, as in "Simulated". */
export function summary(verb: string, result: RunResult): string {
  const { job, folder, personYears, seconds, illustrative, stoppedAfter } = result;
  if (Object.keys(result.tables).length === 0) {
    return `Read and checked ${job.name}. With limited_simulation 1 nothing is simulated.\nResults: ${folder}\n`;
  }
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
    ...(result.tables.pensions && job.parameters.no_of_pension_systems > 1 ? [COSTS] : []),
    ...(stoppedAfter ? [`Stopped after ${stoppedAfter}, with a checkpoint for --resume or --branch-from.`] : []),
    ...(illustrative ? [ILLUSTRATIVE] : []),
    "",
  ].join("\n");
}

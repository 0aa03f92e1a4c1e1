import { formatPrn } from "../../src/index.js";
import { meanOf, mergedRows, type Row, shown, varianceIn, type Workplace } from "./merged.js";

const [FIRST_OWN_YEAR, FIRST_MEASURED_YEAR, LAST_YEAR] = [2025, 2030, 2034];
const JOB = {
  base_year: 1990,
  random_seed_change_year: FIRST_OWN_YEAR,
  sim_end: LAST_YEAR,
  sample_size: 0.002,
  no_of_pension_systems: 1,
  pension_tables: 0,
};

const FIGURES: readonly (readonly [label: string, table: string, column: string, where?: Row])[] = [
  ["births", "vital_statistics", "births"],
  ["deaths", "vital_statistics", "deaths"],
  ["emigrations", "vital_statistics", "emigrations"],
  ["population", "vital_statistics", "population"],
  ["population_by_sex_and_age", "population", "persons"],
  ["earnings_by_sex", "labour_supply", "earnings"],
  ["old_age_recipients", "pensions", "recipients", { scheme: "old_age", residence: "resident" }],
  ["old_age_expenditure", "pensions", "expenditure", { scheme: "old_age", residence: "resident" }],
];

/** The running sum against independent draws, by the variance between replicates that each leaves. */
export async function compareDraws(workplace: Workplace, replicates: number): Promise<string> {
  const independent = await mergedRows(workplace, "independent", replicates, { ...JOB, stratified_binomial: 0 });
  const runningSum = await mergedRows(workplace, "running-sum", replicates, { ...JOB, stratified_binomial: 1 });
  const rows = FIGURES.map(([label, table, column, where = {}]) => {
    const isMeasured = (row: Row): boolean =>
      Number(row.year) >= FIRST_MEASURED_YEAR && Object.entries(where).every(([name, value]) => row[name] === value);
    const sides = [independent, runningSum].map((rowsOf) => rowsOf(table).filter(isMeasured));
    const variances = sides.map((side) => varianceIn(side, column));
    const percents = sides.map(
      (side, at) => (100 * Math.sqrt(variances[at])) / meanOf(side.map((row) => Number(row[column]))),
    );
    return [
      label,
      ...percents.map((percent) => shown(percent, 2)),
      variances[1] > 0 ? shown(variances[0] / variances[1], 2) : "",
    ];
  });
  return formatPrn(
    `Standard deviation of one replicate in ${FIRST_MEASURED_YEAR}-${LAST_YEAR}, in percent of the mean; ${replicates} replicates of each`,
    ["figure", "independent", "running_sum", "variance_ratio"],
    rows,
  );
}

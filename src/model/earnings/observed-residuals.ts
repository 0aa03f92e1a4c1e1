import { type CohortContext, type Columns, log, Scratch } from "../../engine/index.js";
import type { working } from "../labour/attributes.js";
import { type labourIncome, NO_RESIDUALS, type RESIDUALS, type residualSource } from "./attributes.js";
import { unbent } from "./bend.js";
import type { EarningsRelation, RelationReads } from "./relation.js";

/** Those who work, but whose earnings have never been simulated. */
export function workersWithoutResiduals(
  { cohort, columns }: CohortContext<Columns<[typeof working, typeof residualSource], []>>,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++)
    if (columns.residualSource[row] === NO_RESIDUALS && columns.working[row]) rows[count++] = row;
  return count;
}

type Reads = readonly (RelationReads[number] | typeof working | typeof labourIncome)[];

const rowScratch = new Scratch<Int32Array>(Int32Array);
const expectedScratch = new Scratch<Float64Array>(Float64Array);

/**
 * Adds the residuals of observed incomes to each person's running mean and variance (Welford's method), so that no
 * history is stored. In a simulated year there are none, since everyone who works has been given residuals.
 */
export function recordResiduals(
  context: CohortContext<Columns<Reads, typeof RESIDUALS>>,
  relation: EarningsRelation,
): void {
  const { columns, cohort } = context;
  const all = rowScratch.take(cohort.size);
  const count = workersWithoutResiduals(context, all);
  if (count === 0) return;
  const expected = expectedScratch.take(count);
  relation.expected(context, all.subarray(0, count), expected);
  for (let index = 0; index < count; index++) {
    const row = all[index];
    const residual = unbent(log(columns.labourIncome[row] / relation.basicAmount)) - expected[index];
    const years = ++columns.observedWorkYears[row];
    const surprise = residual - columns.permanentResidual[row];
    columns.permanentResidual[row] += surprise / years;
    columns.transitoryResidual[row] = residual - columns.permanentResidual[row];
    columns.transitoryVariance[row] +=
      (surprise * columns.transitoryResidual[row] - columns.transitoryVariance[row]) / years;
  }
}

/** The share of an AR(1) process's variance that shows around the mean of so many years in a row. */
export function visibleShare(years: number, autocorrelation: number): number {
  let covariances = years;
  for (let lag = 1, correlation = autocorrelation; lag < years; lag++, correlation *= autocorrelation)
    covariances += 2 * (years - lag) * correlation;
  return 1 - covariances / (years * years);
}

import type { CohortContext, Columns } from "../../engine/index.js";
import { readSurface, surfaceByYear } from "../../projection/defaults/surface.js";
import { sexAge } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";

type Context = CohortContext<Columns<[], []>>;

/**
 * The link between the survey's labour force, which is a mean over the year's weeks, and the model's yearly incomes.
 * Someone who works counts as one member of it, and someone with a small income as part of one.
 */
export interface LabourForce {
  readonly smallIncomeWeight: number;
  /** How many of the cohort must work for its participation to be the given one. */
  workers(context: Context): number;
  /** How many must have a small income. */
  smallEarners(context: Context): number;
}

/** How much of a member of the labour force someone with this income is. */
export function labourForceWeight(income: number, basicAmount: number, smallIncomeWeight: number): number {
  const works = +(income >= basicAmount);
  return works + (+(income > 0) - works) * smallIncomeWeight;
}

export function labourForceOf(files: ParameterFiles): LabourForce {
  const participationIn = surfaceByYear(readSurface(files.table("labour/participation.csv"), { least: 0, most: 1 }));
  const marginal = files.logit("labour/marginal-workers.csv", []);
  const { small_income_weight: smallIncomeWeight } = files.figures("labour/labour-force.csv", {
    small_income_weight: [0.01, 1],
  });
  const rates = new Map<number, readonly number[]>();
  const share = new Float64Array(1);

  function members({ cohort, year }: Context): number {
    const rate = rates.get(year) ?? participationIn(year);
    rates.set(year, rate);
    return rate[sexAge(cohort.sex, cohort.age)] * cohort.size;
  }

  function marginalShare(context: Context): number {
    marginal.probabilities(context, context.rows.subarray(0, 1), share);
    return share[0];
  }

  return {
    smallIncomeWeight,
    workers: (context) => members(context) * (1 - marginalShare(context)),
    smallEarners: (context) => (members(context) * marginalShare(context)) / smallIncomeWeight,
  };
}

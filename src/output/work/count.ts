import { type CohortContext, type Columns, Scratch } from "../../engine/index.js";
import type { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { labourIncome, previousLabourIncome } from "../../model/earnings/attributes.js";
import { priceBaseOf } from "../../model/earnings/money.js";
import { normalWageOf } from "../../model/earnings/normal-wage.js";
import { completedEducation } from "../../model/education/attributes.js";
import { educationLevel } from "../../model/education/covariates.js";
import { stableCareer } from "../../model/labour/attributes.js";
import { labourForceOf } from "../../model/labour/labour-force.js";
import { lesser } from "../../rules/index.js";
import { classOf, type Distribution, emptyDistribution } from "./distribution.js";

export const COUNTED = [labourIncome, previousLabourIncome, stableCareer, completedEducation] as const;

/** Sums over simulated persons. */
export interface WorkSums {
  persons: number;
  labourForce: number;
  working: number;
  stable: number;
  manYears: number;
  earnings: number;
  /** Over those who worked in both years, for the correlation of this year's earnings with last year's. */
  pairs: number;
  now: number;
  before: number;
  nowSquared: number;
  beforeSquared: number;
  product: number;
}

export interface WorkCount {
  readonly sums: WorkSums;
  /** The earnings of those who work; nothing if nobody does. */
  readonly distribution: Distribution | undefined;
}

export function emptySums(): WorkSums {
  const pairs = { pairs: 0, now: 0, before: 0, nowSquared: 0, beforeSquared: 0, product: 0 };
  return { persons: 0, labourForce: 0, working: 0, stable: 0, manYears: 0, earnings: 0, ...pairs };
}

const payScratch = new Scratch<Float64Array>(Float64Array);

/** Its odds are full-time pay over the normal wage. */
export const fullTimePayOf = (files: ParameterFiles) => files.logit("labour/full-time-pay.csv", [educationLevel]);

/** A pass that counts one cohort. A man-year is earning the full-time pay of one's sex, age and education, or more. */
export function workCounter(files: ParameterFiles): (context: CohortContext<Columns<typeof COUNTED, []>>) => WorkCount {
  const { basicAmount } = priceBaseOf(files);
  const { smallIncomeWeight } = labourForceOf(files);
  const normalWage = normalWageOf(files);
  const fullTimePay = fullTimePayOf(files);
  return (context) => {
    const { cohort, columns, rows, year } = context;
    const relativePay = payScratch.take(cohort.size);
    fullTimePay.odds(context, rows, relativePay);
    const wage = normalWage(year) * basicAmount;
    const sums = emptySums();
    let distribution: Distribution | undefined;
    let smallEarners = 0;
    for (let row = cohort.start; row < cohort.end; row++) {
      const income = columns.labourIncome[row];
      sums.stable += columns.stableCareer[row];
      if (income === 0) continue;
      sums.earnings += income;
      sums.manYears += lesser(1, income / (wage * relativePay[row - cohort.start]));
      if (income < basicAmount) {
        smallEarners++;
        continue;
      }
      sums.working++;
      distribution ??= emptyDistribution();
      const incomeClass = classOf(income / basicAmount);
      distribution.persons[incomeClass]++;
      distribution.sums[incomeClass] += income;
      const before = columns.previousLabourIncome[row];
      if (before < basicAmount) continue;
      sums.pairs++;
      sums.now += income;
      sums.before += before;
      sums.nowSquared += income * income;
      sums.beforeSquared += before * before;
      sums.product += income * before;
    }
    sums.persons = cohort.size;
    sums.labourForce = sums.working + smallEarners * smallIncomeWeight;
    return { sums, distribution };
  };
}

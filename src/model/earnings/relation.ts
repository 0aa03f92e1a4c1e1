import { type CohortContext, type Columns, log, type Rows } from "../../engine/index.js";
import { readSpline, YEAR } from "../../projection/defaults/cells.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { SEXES } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ReadsOf } from "../coefficients/predictor.js";
import { yearsWorked } from "../labour/covariates.js";
import { WORK_COVARIATES } from "../labour/explanatory.js";
import { priceBaseOf } from "./money.js";
import { normalWageOf } from "./normal-wage.js";
import { type QuantileFunction, readQuantiles } from "./quantiles.js";

const COVARIATES = [...WORK_COVARIATES, yearsWorked] as const;
const LOG_POINTS = { least: -10, most: 10 };

export type RelationReads = ReadsOf<typeof COVARIATES>;

/** The log of earnings in basic amounts is `expected`, plus a permanent and a transitory residual. */
export interface EarningsRelation {
  readonly reads: RelationReads;
  readonly basicAmount: number;
  /** The correlation of the transitory residual from one year to the next. */
  readonly autocorrelation: number;
  readonly permanent: QuantileFunction;
  /** The transitory residual's standard deviation. */
  readonly spread: QuantileFunction;
  expected(context: CohortContext<Columns<RelationReads, []>>, rows: Rows, out: Float64Array): void;
}

export function earningsRelationOf(files: ParameterFiles): EarningsRelation {
  const model = files.linear("earnings/log-earnings.csv", COVARIATES);
  const normalWage = normalWageOf(files);
  const years = files.table("earnings/year-effects.csv");
  const yearEffects = readSpline(years, years.rows, ["year", YEAR], { male: LOG_POINTS, female: LOG_POINTS });
  const residuals = files.table("earnings/residuals.csv");
  return {
    reads: model.reads,
    basicAmount: priceBaseOf(files).basicAmount,
    autocorrelation: files.figures("earnings/persistence.csv", { autocorrelation: [0, 0.99] }).autocorrelation,
    permanent: readQuantiles(residuals, "permanent", LOG_POINTS),
    spread: readQuantiles(residuals, "transitory_spread", { least: 0, most: 5 }),
    expected(context, rows, out) {
      const { year, cohort } = context;
      const level = log(normalWage(year)) + valuesAt(yearEffects, year)[SEXES.indexOf(cohort.sex)];
      model.values(context, rows, out);
      for (let index = 0; index < out.length; index++) out[index] += level;
    },
  };
}

import { type CohortContext, type Columns, type Rows, Scratch } from "../../engine/index.js";
import { COUNTRY_GROUPS, isImmigrant } from "../../projection/dimensions.js";
import { keepAverage } from "../coefficients/keep-average.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { union } from "../couples/covariates.js";
import { studying } from "../education/covariates.js";
import { background } from "../migration/attributes.js";
import { childCount, youngestChildAge } from "./covariates.js";

export const fertilityAttributes = [
  background,
  ...childCount.reads,
  ...youngestChildAge.reads,
  ...union.reads,
  ...studying.reads,
] as const;

type Context = CohortContext<Columns<typeof fertilityAttributes, []>>;

/** The odds of a probability of 1, which must stay finite. */
const CERTAIN_ODDS = 1e12;

const ratioScratch = new Scratch<Float64Array>(Float64Array);
const oddsScratch = new Scratch<Float64Array>(Float64Array);
const memberScratch = new Scratch<Int32Array>(Int32Array);

/**
 * Gives the function that spreads the projection's probabilities by number of children, age of the youngest,
 * cohabitation and study. Each immigrant country group of a cohort keeps its expected births, and so do the other women.
 */
export function byFamily(files: ParameterFiles): (context: Context, rows: Rows, probabilities: Float64Array) => void {
  const model = files.logit("fertility/births.csv", [childCount, youngestChildAge, union, studying]);
  return (context, rows, probabilities) => {
    const { background } = context.columns;
    const ratios = ratioScratch.take(rows.length);
    const members = memberScratch.take(rows.length);
    const odds = oddsScratch.take(rows.length);
    model.odds(context, rows, ratios);
    for (let group = 0; group <= COUNTRY_GROUPS; group++) {
      let count = 0;
      let expected = 0;
      for (let index = 0; index < rows.length; index++) {
        const code = background[rows[index]];
        if ((isImmigrant(code) ? code : 0) !== group) continue;
        const projected = probabilities[index];
        expected += projected;
        odds[count] = ratios[index] * Math.min(CERTAIN_ODDS, projected / (1 - projected));
        members[count++] = index;
      }
      if (count === 0) continue;
      keepAverage(odds.subarray(0, count), expected);
      for (let member = 0; member < count; member++) probabilities[members[member]] = odds[member];
    }
  };
}

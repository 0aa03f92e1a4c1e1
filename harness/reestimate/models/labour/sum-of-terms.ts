import type { Sex } from "../../../../src/index.js";
import { coefficientIn, rowsOf } from "../../files/behaviour.js";
import { parseTerm, SEXES } from "../../files/terms.js";
import { type Covariates, Patterns } from "../../records/covariates.js";
import type { Settings } from "../../reestimation.js";

interface Place {
  readonly year: number;
  readonly sex: Sex;
  readonly age: number;
}

/** The sum of a file's coefficients, term by term. `levelOf` gives a covariate's level by its position. */
export function sumOfTerms<Name extends string>(
  settings: Settings,
  path: string,
  covariates: Covariates<Name> = {},
): (place: Place, levelOf?: (covariate: number) => number) => number {
  const scales = Object.values(covariates).map((scale) => new Patterns({ scale }).scales[0]);
  // Terms need only the names and scales, and these covariates combine in too many ways to be numbered.
  const named = { names: Object.keys(covariates), scales } as unknown as Patterns;
  const terms = rowsOf(settings, path).map((row) => ({
    ...parseTerm(row.text("term"), named, (cause) => row.fault(cause)),
    value: coefficientIn(row),
  }));
  return ({ year, sex, age }, levelOf = () => 0) => {
    let sum = 0;
    for (const term of terms) {
      if (term.year?.[year] === 0 || term.age?.[age] === 0 || term.sex?.[SEXES.indexOf(sex)] === 0) continue;
      if (term.conditions.every(({ covariate, mask }) => mask[Math.min(mask.length - 1, levelOf(covariate))]))
        sum += term.value;
    }
    return sum;
  };
}

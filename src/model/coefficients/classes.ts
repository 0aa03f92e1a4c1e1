import { type Classes, type Columns, Scratch } from "../../engine/index.js";
import { codeCount } from "./covariate.js";
import type { Covariates, ReadsOf } from "./predictor.js";

const codeScratch = new Scratch<Int32Array>(Int32Array);

/** A class for each combination of the covariates. Any model over them treats a class's members alike. */
export function classesBy<const List extends Covariates>(covariates: List): Classes<Columns<ReadsOf<List>, []>> {
  return {
    count: covariates.reduce((count, covariate) => count * codeCount(covariate), 1),
    of(context, rows, out) {
      const codes = codeScratch.take(rows.length);
      out.fill(0);
      for (const covariate of covariates) {
        const size = codeCount(covariate);
        covariate.codes(context as never, rows, codes);
        for (let index = 0; index < rows.length; index++) out[index] = out[index] * size + codes[index];
      }
    },
  };
}

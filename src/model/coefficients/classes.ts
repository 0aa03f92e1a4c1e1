import { type Classes, type CohortContext, type Columns, type Rows, Scratch } from "../../engine/index.js";
import { type Covariate, codeCount } from "./covariate.js";
import type { Covariates, ReadsOf } from "./predictor.js";

const codeScratch = new Scratch<Int32Array>(Int32Array);

/** A class for each combination of the covariates. Any model over them treats a class's members alike. */
export function classesBy<const List extends Covariates>(covariates: List): Classes<Columns<ReadsOf<List>, []>> {
  return {
    count: covariates.reduce((count, covariate) => count * codeCount(covariate), 1),
    of: (context, rows, out) => classify(covariates, context, rows, out),
  };
}

/** Writes the class of `rows[i]` to `out[i]`. The last covariate varies fastest. */
export function classify(covariates: Covariates, context: CohortContext<unknown>, rows: Rows, out: Int32Array): void {
  if (covariates.length === 0) out.fill(0);
  else covariates[0].codes(context as never, rows, out);
  for (let next = 1; next < covariates.length; next++) {
    const covariate = covariates[next];
    const count = codeCount(covariate);
    if (covariate.lookup) splitByByte(byteColumnOf(covariate, context), covariate.lookup, count, rows, out);
    else {
      const codes = codeScratch.take(rows.length);
      covariate.codes(context as never, rows, codes);
      for (let index = 0; index < rows.length; index++) out[index] = Math.imul(out[index], count) + codes[index];
    }
  }
}

/** For a covariate that has a `lookup`. */
export const byteColumnOf = ({ reads }: Covariate, { columns }: CohortContext<unknown>): Uint8Array =>
  (columns as Record<string, Uint8Array>)[reads[0].name];

function splitByByte(column: Uint8Array, lookup: Int32Array, count: number, rows: Rows, out: Int32Array): void {
  for (let index = 0; index < rows.length; index++)
    out[index] = Math.imul(out[index], count) + lookup[column[rows[index]]];
}

import { defineResidual, exp, inverseNormal, pow, Scratch, type Step } from "../../engine/index.js";
import { OF_WORKING_AGE, workers } from "../labour/at-risk.js";
import { working, yearsOutOfWork } from "../labour/attributes.js";
import { labourIncome, permanentResidual, transitoryResidual, transitoryVariance } from "./attributes.js";
import { bent } from "./bend.js";
import type { EarningsRelation } from "./relation.js";

const expectedScratch = new Scratch<Float64Array>(Float64Array);

/** The earnings of those who work: log-linear, with a permanent and an AR(1) residual. */
export function yearlyEarnings(relation: EarningsRelation): Step {
  const { basicAmount, autocorrelation } = relation;
  // The residual goes on fading in the years out of work.
  const keptAfter = Float64Array.from({ length: 256 }, (_, yearsOut) => pow(autocorrelation, yearsOut + 1));
  return defineResidual({
    name: "earnings.income",
    cohorts: OF_WORKING_AGE,
    reads: [...relation.reads, working, yearsOutOfWork, permanentResidual, transitoryVariance],
    writes: [labourIncome, transitoryResidual],
    who: workers,
    apply(context, rows, uniforms) {
      const { columns } = context;
      const expected = expectedScratch.take(rows.length);
      relation.expected(context, rows, expected);
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        const last = columns.transitoryResidual[row];
        const kept = last === 0 ? 0 : keptAfter[columns.yearsOutOfWork[row]];
        const shock = Math.sqrt(columns.transitoryVariance[row] * (1 - kept * kept)) * inverseNormal(uniforms[index]);
        columns.transitoryResidual[row] = kept * last + shock;
        const logEarnings = expected[index] + columns.permanentResidual[row] + columns.transitoryResidual[row];
        columns.labourIncome[row] = Math.ceil(basicAmount * exp(bent(logEarnings)));
      }
    },
  });
}

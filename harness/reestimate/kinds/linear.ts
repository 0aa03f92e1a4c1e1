import { type Evidence, type Test, WANTED_SHARE } from "../evidence.js";
import { type Coefficient, type CoefficientSource, readCoefficients } from "../files/coefficients.js";
import { TermIndex } from "../files/term-index.js";
import type { CohortCells } from "../records/cells.js";
import type { Reading } from "../records/reading.js";
import { CONTINUOUS, Tally } from "../records/tally.js";
import { type Declared, declare, type Reestimation, type Settings } from "../reestimation.js";
import { LeastSquares, type LinearCell } from "../statistics/least-squares.js";
import { dot } from "../statistics/normal-equations.js";
import { beyond, chiSquareTail, studentTail, visibleScore } from "../statistics/tails.js";
import { type Alignment, periodOf, stratify } from "./alignment.js";
import { coefficientEvidence } from "./coefficient-evidence.js";

export interface LinearModel<Name extends string> extends Declared<Name>, Reading<Name> {
  readonly coefficients: CoefficientSource;
  /** By an addend. */
  readonly alignment?: Alignment;
  /** Given if the residuals are normal with one standard deviation, which is then tested too. */
  deviation?(settings: Settings): number;
}

/** An outcome with no residual still differs from its prediction in the last digits. */
const ROUNDING = 1e-7;

/**
 * A number that is the sum of the coefficients whose terms hold, and a residual with the mean 0. Residuals must be
 * independent between persons and years, so `outcome` takes away any part that a person carries along.
 */
export function linear<const Name extends string = never>(model: LinearModel<Name>): Reestimation {
  return declare("linear", model, (settings) => {
    const tally = new Tally(model, CONTINUOUS);
    const { source, coefficients } = readCoefficients(model.coefficients, settings, tally.patterns);
    const { lastYear, laterShifts } = periodOf(model.alignment?.period, settings);
    const regression = new LeastSquares(coefficients.length);
    const terms = coefficients.map(({ term }) => term);
    const designs = new TermIndex(terms, tally.patterns, (terms) => {
      return { terms, prediction: terms.reduce((sum, term) => sum + coefficients[term].value, 0) };
    });
    const residuals = (cohorts: readonly CohortCells[], year: number, addend = 0): LinearCell[] =>
      cohorts.flatMap(({ sex, age, cells }) => {
        const designOf = designs.forCohort(year, sex, age);
        return cells.map(({ pattern, persons, sums: [sum, squares] }) => {
          const { terms, prediction } = designOf(pattern);
          const mean = prediction + addend;
          const sumOfSquares = Math.max(0, squares - 2 * mean * sum + persons * mean * mean);
          return { terms, persons, sum: sum - persons * mean, sumOfSquares };
        });
      });
    return {
      source,
      observe(change) {
        const { year } = change;
        const cohorts = tally.count(change);
        const { aligned, others } =
          model.alignment && year <= lastYear
            ? stratify(cohorts, year, model.alignment, tally.patterns)
            : { aligned: [], others: cohorts };
        for (const stratum of aligned) regression.addStratum(residuals(stratum, year));
        for (const cell of residuals(others, year, year > lastYear ? laterShifts?.[1] : 0)) regression.add(cell);
      },
      evidence: () => [
        ...tally.inRange.findings(),
        ...tally.spared.findings(),
        ...linearEvidence(coefficients, regression, model.deviation?.(settings)),
      ],
    };
  });
}

/** A standard error is the larger of the usual one and White's, which is right for unequal variances but noisy. */
function linearEvidence(
  coefficients: readonly Coefficient[],
  regression: LeastSquares,
  deviation?: number,
): Evidence[] {
  const { covariance, variance, degreesOfFreedom } = regression.finish();
  if (degreesOfFreedom < 1) {
    const note = "no more cases than coefficients";
    return coefficients.map(({ label, value }) => ({ term: label, file: value, verdict: "inconclusive", note }));
  }
  const evidence = coefficientEvidence(
    coefficients,
    regression.information,
    covariance,
    ({ index, weights }) => {
      const error = dot(weights, regression.score);
      const usual = variance * weights[index];
      const standardError = Math.sqrt(Math.max(usual, regression.robustVariance(weights), Number.MIN_VALUE));
      return {
        estimate: coefficients[index].value + error,
        standardError,
        pValue: studentTail(beyond(error, ROUNDING) / standardError, degreesOfFreedom),
        visibleAt(level) {
          // An error adds its own square to White's variance, so a term with few persons can never fail.
          const score = visibleScore(level);
          return ROUNDING + (score * standardError) / Math.sqrt(Math.max(0, 1 - score * score * weights[index]));
        },
      };
    },
    WANTED_SHARE * Math.sqrt(variance) + 2 * ROUNDING,
  );
  return deviation === undefined ? evidence : [...evidence, deviationTest(deviation, variance, degreesOfFreedom)];
}

function deviationTest(file: number, variance: number, degreesOfFreedom: number): Test {
  const standardError = file / Math.sqrt(2 * degreesOfFreedom);
  return {
    term: "standard deviation of the residual",
    file,
    estimate: Math.sqrt(variance),
    standardError,
    pValue: chiSquareTail((degreesOfFreedom * variance) / (file * file), degreesOfFreedom),
    wanted: WANTED_SHARE * file,
    visibleAt: (level) => visibleScore(level) * standardError,
  };
}

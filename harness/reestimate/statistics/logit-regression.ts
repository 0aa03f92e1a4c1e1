import { type LogitCell, LogitSums, type Profile } from "./logit-sums.js";
import { dot } from "./normal-equations.js";

/** Strata are kept for full maximum likelihood up to so many cells, which bounds memory however long the run. */
const MOST_KEPT_CELLS = 20_000;
const MOST_STEPS = 25;
/** In log odds. A longer Newton step can overshoot, and an estimate with no events goes on for ever. */
const LONGEST_STEP = 2;
/** The search ends with a step of less than about 0.03 standard errors. */
const CONVERGED = 1e-3;

export interface LogitFit {
  readonly estimates: Float64Array;
  readonly standardErrors: Float64Array;
  /** Whether the estimates are one Newton step from the file's values, and not the maximum of the likelihood. */
  readonly isOneStep: boolean;
}

interface Pooled {
  readonly terms: readonly number[];
  readonly offsets: readonly number[];
  readonly counts: number[];
}

/** A binomial or multinomial logit on indicators, which takes in its data a cell or a stratum at a time. */
export class LogitRegression {
  readonly #values: readonly number[];
  readonly #outcomeOf: readonly number[];
  readonly #width: number;
  readonly #atFile: LogitSums;
  readonly #pooled = new Map<readonly number[], Map<readonly number[], Pooled>>();
  #kept: (readonly LogitCell[])[] | undefined = [];
  #keptCells = 0;

  /** `values` are the file's coefficients, and `outcomeOf` the outcome of each, from 1. */
  constructor(values: readonly number[], outcomeOf: readonly number[], width: number) {
    this.#values = values;
    this.#outcomeOf = outcomeOf;
    this.#width = width;
    this.#atFile = new LogitSums(outcomeOf, width);
  }

  probabilities(terms: readonly number[], offsets?: readonly number[], values = this.#values): number[] {
    const predictors = offsets ? [...offsets] : new Array<number>(this.#width).fill(0);
    for (const term of terms) predictors[this.#outcomeOf[term]] += values[term];
    const highest = Math.max(...predictors);
    const weights = predictors.map((predictor) => Math.exp(predictor - highest));
    const sum = weights.reduce((total, weight) => total + weight);
    return weights.map((weight) => weight / sum);
  }

  /** Adds persons with a known offset for each outcome. Those given with the very same two arrays are pooled. */
  add(terms: readonly number[], offsets: readonly number[], counts: readonly number[]): void {
    if (!this.#pooled.has(offsets)) this.#pooled.set(offsets, new Map());
    const cells = this.#pooled.get(offsets);
    const cell = cells?.get(terms);
    if (!cell) cells?.set(terms, { terms, offsets, counts: [...counts] });
    else for (let outcome = 0; outcome < counts.length; outcome++) cell.counts[outcome] += counts[outcome];
  }

  /** For strata whose probabilities hold more than the terms, and so cannot be worked out again from them. */
  keepNoStrata(): void {
    this.#kept = undefined;
  }

  /** Adds persons who were aligned together. Their probabilities are those of the file, before the shift. */
  addStratum(cells: readonly LogitCell[]): Profile | undefined {
    const profile = this.#atFile.addStratum(cells);
    if (!profile) return undefined;
    this.#keptCells += cells.length;
    if (this.#keptCells > MOST_KEPT_CELLS) this.#kept = undefined;
    this.#kept?.push(cells.map((cell) => ({ ...cell, counts: [...cell.counts] })));
    return profile;
  }

  /** Ends the collection. Tests rest on the sums at the file's values, and never on the fit. */
  finish(): { atFile: LogitSums; free: number[]; covariance: Float64Array[]; fit: LogitFit } {
    const atFile = this.#withPooled(this.#atFile, this.#values);
    const free = atFile.information.separable();
    const covariance = atFile.information.inverse(free);
    const fit = this.#kept
      ? this.#maximise(this.#kept, atFile, free)
      : {
          estimates: Float64Array.from(this.#values, (value, index) => value + dot(covariance[index], atFile.score)),
          standardErrors: rootsOfDiagonal(covariance),
          isOneStep: true,
        };
    return { atFile, free, covariance, fit };
  }

  #maximise(strata: readonly (readonly LogitCell[])[], atFile: LogitSums, free: readonly number[]): LogitFit {
    let [values, sums, isDone] = [this.#values, atFile, false];
    for (let round = 0; round < MOST_STEPS && !isDone; round++) {
      const [step] = sums.information.solve(free, [sums.score]);
      isDone = dot(step, sums.score) < CONVERGED;
      const share = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
      values = values.map((value, index) => value + share * step[index]);
      sums = this.#sumsAt(strata, values);
    }
    const standardErrors = rootsOfDiagonal(sums.information.inverse(free));
    return { estimates: Float64Array.from(values), standardErrors, isOneStep: false };
  }

  #sumsAt(strata: readonly (readonly LogitCell[])[], values: readonly number[]): LogitSums {
    const sums = new LogitSums(this.#outcomeOf, this.#width);
    const known = new Map<readonly number[], number[]>();
    const anew = ({ terms, persons, counts }: LogitCell): LogitCell => {
      const probabilities = known.get(terms) ?? this.probabilities(terms, undefined, values);
      known.set(terms, probabilities);
      return { terms, persons, counts, probabilities };
    };
    for (const cells of strata) sums.addStratum(cells.map(anew));
    return this.#withPooled(sums, values);
  }

  #withPooled(sums: LogitSums, values: readonly number[]): LogitSums {
    for (const cells of this.#pooled.values()) {
      for (const { terms, offsets, counts } of cells.values()) {
        const persons = counts.reduce((sum, count) => sum + count);
        sums.add({ terms, persons, counts, probabilities: this.probabilities(terms, offsets, values) });
      }
    }
    return sums;
  }
}

function rootsOfDiagonal(matrix: readonly Float64Array[]): Float64Array {
  return Float64Array.from(matrix, (row, index) => Math.sqrt(row[index]));
}

import { dot, Information } from "./normal-equations.js";
import { type Alike, oddsFactors, shift } from "./shifts.js";

/** Persons for whom the same terms hold. */
export interface LogitCell extends Alike {
  /** The indices of the coefficients whose terms hold, ascending. */
  readonly terms: readonly number[];
  /** How many got each outcome. */
  readonly counts: readonly number[];
}

/** What was fitted to a stratum. */
export interface Profile {
  readonly factors: readonly number[];
  /** The variance of its number of events, were the draws independent. */
  readonly variance: number;
}

/** The score and information of a binomial or multinomial logit, at the coefficients that gave the probabilities. */
export class LogitSums {
  readonly score: Float64Array;
  readonly information: Information;
  /**
   * The score's mean that comes of fitting a shift to each stratum, to the first order. It is so large for independent
   * draws, and smaller for those that hold a stratum's total to its target.
   */
  readonly bias: Float64Array;
  readonly #outcomeOf: readonly number[];
  readonly #width: number;
  /** By coefficient and outcome: the covariance of its score with the stratum's total. */
  readonly #cross: Float64Array;
  readonly #seen: Uint8Array;
  readonly #shifted: Float64Array;

  constructor(outcomeOf: readonly number[], width: number) {
    this.score = new Float64Array(outcomeOf.length);
    this.information = new Information(outcomeOf.length);
    this.bias = new Float64Array(outcomeOf.length);
    this.#outcomeOf = outcomeOf;
    this.#width = width;
    this.#cross = new Float64Array(outcomeOf.length * width);
    this.#seen = new Uint8Array(outcomeOf.length);
    this.#shifted = new Float64Array(width);
  }

  /** Adds persons who were drawn with their probabilities as they are. */
  add({ terms, persons, counts, probabilities: given }: LogitCell, probabilities = given, scale = 1): void {
    const { values, gross, size } = this.information;
    const outcomeOf = this.#outcomeOf;
    for (let place = 0; place < terms.length; place++) {
      const term = terms[place];
      const outcome = outcomeOf[term];
      const expected = persons * probabilities[outcome];
      this.score[term] += counts[outcome] - expected;
      gross[term] += expected * (1 - probabilities[outcome]);
      for (let earlier = 0; earlier <= place; earlier++) {
        const other = outcomeOf[terms[earlier]];
        values[term * size + terms[earlier]] += scale * expected * ((other === outcome ? 1 : 0) - probabilities[other]);
      }
    }
  }

  /**
   * Adds persons who shared an unknown shift of each outcome, and profiles it out. Nothing is learnt, and undefined is
   * given, if they all had one outcome. The factor n / (n − 1) makes the variance that of a hypergeometric draw.
   */
  addStratum(cells: readonly LogitCell[]): Profile | undefined {
    const width = this.#width;
    const totals = new Array<number>(width).fill(0);
    for (const { counts } of cells)
      for (let outcome = 0; outcome < width; outcome++) totals[outcome] += counts[outcome];
    if (totals.filter((total) => total > 0).length < 2) return undefined;
    const persons = totals.reduce((sum, total) => sum + total);
    const scale = persons / (persons - 1);
    const factors = oddsFactors(cells, totals);

    const cross = this.#cross;
    const touched: number[] = [];
    const covariance = totals.map(() => totals.map(() => 0));
    const unmet = [...totals];
    for (const cell of cells) {
      const probabilities = shift(cell.probabilities, factors, this.#shifted);
      this.add(cell, probabilities, scale);
      for (const term of cell.terms) if (this.#seen[term] === 0) this.#seen[term] = Math.sign(touched.push(term));
      for (let outcome = 0; outcome < width; outcome++) {
        const expected = cell.persons * probabilities[outcome];
        unmet[outcome] -= expected;
        for (let other = 0; other < width; other++) {
          covariance[outcome][other] += expected * ((other === outcome ? 1 : 0) - probabilities[other]);
        }
        for (const term of cell.terms) {
          const other = this.#outcomeOf[term];
          cross[term * width + outcome] += expected * ((other === outcome ? 1 : 0) - probabilities[other]);
        }
      }
    }
    const variance = covariance[0][0];
    const axes = independentAxes(covariance);
    const drift = this.#addBias(cells, factors, axes);
    touched.sort((one, other) => one - other);
    for (const axis of axes) this.#takeOut(touched, axis, dot(axis, unmet), dot(axis, drift), scale);
    for (const term of touched) {
      this.#seen[term] = 0;
      for (let outcome = 0; outcome < width; outcome++) cross[term * width + outcome] = 0;
    }
    return { factors, variance };
  }

  /** Adds minus half the third cumulant of each score with the standardised totals, and gives that of the totals. */
  #addBias(cells: readonly LogitCell[], factors: readonly number[], axes: readonly number[][]): number[] {
    const drift = factors.map(() => 0);
    const own = factors.map(() => 0);
    for (const cell of cells) {
      const probabilities = shift(cell.probabilities, factors, this.#shifted);
      own.fill(0);
      for (const axis of axes) {
        const centre = dot(axis, probabilities);
        for (let outcome = 0; outcome < own.length; outcome++) own[outcome] += (axis[outcome] - centre) ** 2;
      }
      const mean = dot(own, probabilities);
      for (let outcome = 0; outcome < own.length; outcome++) {
        own[outcome] = (cell.persons * probabilities[outcome] * (mean - own[outcome])) / 2;
        drift[outcome] += own[outcome];
      }
      for (const term of cell.terms) this.bias[term] += own[this.#outcomeOf[term]];
    }
    return drift;
  }

  /** Removes from the sums what one standardised total of the stratum explains. */
  #takeOut(touched: readonly number[], axis: readonly number[], unmet: number, drift: number, scale: number): void {
    const { values, size } = this.information;
    const loadings = touched.map((term) => {
      let loading = 0;
      for (let outcome = 0; outcome < axis.length; outcome++) {
        loading += this.#cross[term * axis.length + outcome] * axis[outcome];
      }
      return loading;
    });
    for (let place = 0; place < touched.length; place++) {
      const term = touched[place];
      this.score[term] -= loadings[place] * unmet;
      this.bias[term] -= loadings[place] * drift;
      for (let earlier = 0; earlier <= place; earlier++) {
        values[term * size + touched[earlier]] -= scale * loadings[place] * loadings[earlier];
      }
    }
  }
}

/** Combinations of the totals that are uncorrelated and have variance 1, by Gram and Schmidt. Outcome 0 is implied. */
function independentAxes(covariance: readonly number[][]): number[][] {
  const axes: number[][] = [];
  for (let outcome = 1; outcome < covariance.length; outcome++) {
    const axis = covariance.map((_, other): number => (other === outcome ? 1 : 0));
    let variance = covariance[outcome][outcome];
    for (const earlier of axes) {
      const shared = dot(earlier, covariance[outcome]);
      variance -= shared * shared;
      for (let other = 0; other < axis.length; other++) axis[other] -= shared * earlier[other];
    }
    if (variance > 1e-9 * covariance[outcome][outcome]) axes.push(axis.map((value) => value / Math.sqrt(variance)));
  }
  return axes;
}

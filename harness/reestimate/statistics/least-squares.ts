import { dot, Information } from "./normal-equations.js";

/** Persons for whom the same terms hold, with the sums of their residuals from the file's prediction. */
export interface LinearCell {
  /** The indices of the coefficients whose terms hold, ascending. */
  readonly terms: readonly number[];
  readonly persons: number;
  readonly sum: number;
  readonly sumOfSquares: number;
}

/** A linear regression on indicators. It estimates how far each coefficient is from the file's. */
export class LeastSquares {
  readonly information: Information;
  readonly score: Float64Array;
  /** The score's variance as the squared residuals show it, which allows each person a variance of their own. */
  readonly scatter: Information;
  /** The persons, less one for each stratum. */
  degreesOfFreedom = 0;
  sumOfSquares = 0;

  constructor(size: number) {
    this.information = new Information(size);
    this.score = new Float64Array(size);
    this.scatter = new Information(size);
  }

  add({ terms, persons, sum, sumOfSquares }: LinearCell): void {
    const { values, gross, size } = this.information;
    this.degreesOfFreedom += persons;
    this.sumOfSquares += sumOfSquares;
    for (let place = 0; place < terms.length; place++) {
      const term = terms[place];
      this.score[term] += sum;
      gross[term] += persons;
      for (let earlier = 0; earlier <= place; earlier++) {
        values[term * size + terms[earlier]] += persons;
        this.scatter.values[term * size + terms[earlier]] += sumOfSquares;
      }
    }
  }

  /** Adds persons who shared an unknown addend, by taking the stratum's mean from every variable. */
  addStratum(cells: readonly LinearCell[]): void {
    const everyone = cells.reduce((total, { persons }) => total + persons, 0);
    const mean = cells.reduce((total, { sum }) => total + sum, 0) / everyone;
    const ofTerm = new Map<number, { term: number; share: number; squares: number }>();
    let allSquares = 0;
    for (const { terms, persons, sum, sumOfSquares } of cells) {
      const squares = Math.max(0, sumOfSquares - 2 * mean * sum + persons * mean * mean);
      this.add({ terms, persons, sum: sum - persons * mean, sumOfSquares: squares });
      allSquares += squares;
      for (const term of terms) {
        const own = ofTerm.get(term) ?? { term, share: 0, squares: 0 };
        own.share += persons / everyone;
        own.squares += squares;
        ofTerm.set(term, own);
      }
    }
    this.degreesOfFreedom--;
    const touched = [...ofTerm.values()].sort((one, other) => one.term - other.term);
    touched.forEach((one, place) => {
      for (let earlier = 0; earlier <= place; earlier++) {
        const other = touched[earlier];
        const at = one.term * this.information.size + other.term;
        this.information.values[at] -= everyone * one.share * other.share;
        this.scatter.values[at] +=
          allSquares * one.share * other.share - one.share * other.squares - other.share * one.squares;
      }
    });
  }

  finish(): { free: number[]; covariance: Float64Array[]; variance: number; degreesOfFreedom: number } {
    const free = this.information.separable();
    const covariance = this.information.inverse(free);
    const explained = dot(
      this.score,
      covariance.map((row) => dot(row, this.score)),
    );
    const degreesOfFreedom = this.degreesOfFreedom - free.length;
    const variance = Math.max(0, this.sumOfSquares - explained) / degreesOfFreedom;
    return { free, covariance, variance, degreesOfFreedom };
  }

  /** White's variance of the score weighted so, from the residuals at the file's coefficients. */
  robustVariance(weights: Float64Array): number {
    const { values, size } = this.scatter;
    let sum = 0;
    for (let row = 0; row < size; row++) {
      if (weights[row] === 0) continue;
      let below = 0;
      for (let column = 0; column < row; column++) below += values[row * size + column] * weights[column];
      sum += weights[row] * (2 * below + values[row * size + row] * weights[row]);
    }
    return Math.max(0, sum);
  }
}

const WIDTH = 250;
const CLASSES = 20_000;

/**
 * Incomes counted in classes of 250 kroner, which spares a sort of the whole population. The first class takes all
 * below it and the last all from 5 million. Every figure treats a person as having the mean of the class.
 */
export class IncomeClasses {
  readonly #persons = new Int32Array(CLASSES);
  readonly #sums = new Float64Array(CLASSES);
  persons = 0;
  total = 0;

  add(income: number): void {
    const index = Math.max(0, Math.min(CLASSES - 1, Math.floor(income / WIDTH)));
    this.#persons[index]++;
    this.#sums[index] += income;
    this.persons++;
    this.total += income;
  }

  /** For each of some rising shares, the lowest income that at least this share of the persons do not exceed. */
  quantiles(shares: readonly number[]): number[] {
    const incomes: number[] = [];
    let below = 0;
    for (let index = 0; index < CLASSES && incomes.length < shares.length; index++) {
      below += this.#persons[index];
      while (below / this.persons >= shares[incomes.length]) incomes.push(this.#sums[index] / this.#persons[index]);
    }
    return incomes;
  }

  shareUnder(limit: number): number {
    let under = 0;
    for (let index = 0; index < CLASSES; index++)
      if (this.#sums[index] < limit * this.#persons[index]) under += this.#persons[index];
    return under / this.persons;
  }

  /** One less twice the area under the Lorenz curve, or 0 where there is no income to share. */
  gini(): number {
    let below = 0;
    let area = 0;
    for (let index = 0; index < CLASSES; index++) {
      area += this.#persons[index] * (2 * below + this.#sums[index]);
      below += this.#sums[index];
    }
    return this.total > 0 ? 1 - area / (this.persons * this.total) : 0;
  }
}

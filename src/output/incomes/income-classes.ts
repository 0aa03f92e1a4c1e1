import { total } from "../../projection/sums.js";
import { addTo } from "../pensions/measures.js";

const WIDTH = 250;
const CLASSES = 20_000;

/** The length of a count: the persons in each class, and then their incomes. */
export const COUNTS = 2 * CLASSES;

export function countIncome(counts: Float64Array, income: number): void {
  const index = Math.max(0, Math.min(CLASSES - 1, Math.floor(income / WIDTH)));
  counts[index]++;
  counts[CLASSES + index] += income;
}

/**
 * Incomes counted in classes of 250 kroner, which spares a sort of the whole population. The first class takes all
 * below it and the last all from 5 million. Every figure treats a person as having the mean of the class.
 */
export class IncomeClasses {
  readonly #persons: Float64Array;
  readonly #sums: Float64Array;
  readonly persons: number;
  readonly total: number;

  /** From the counts of some parts of a group. Sums of whole kroner are the same however it was parted. */
  constructor(parts: readonly Float64Array[]) {
    const counts = parts.reduce(addTo, new Float64Array(COUNTS));
    this.#persons = counts.subarray(0, CLASSES);
    this.#sums = counts.subarray(CLASSES);
    this.persons = total(this.#persons);
    this.total = total(this.#sums);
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

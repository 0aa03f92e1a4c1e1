/** The statistics of one cell over the replicates. They use + − × ÷ √ in a fixed order, so every machine agrees. */

import { createRequire } from "node:module";
import type { Cell } from "../../../io/cells.js";

export interface Interval {
  /** The true mean, by Student's t, or the middle of the replicates themselves. */
  readonly covers: "mean" | "replicates";
  readonly level: number;
}

export const SUFFIXES = ["", "_se", "_lower", "_upper", "_n"] as const;

const DIGITS = { figure: 12, error: 6 };

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits)) + 0;

const criticalValues = new Map<string, number>();

/** Rounded, since the library's last bits can differ between machines. */
function criticalValue(level: number, degreesOfFreedom: number): number {
  const name = `${level}/${degreesOfFreedom}`;
  let value = criticalValues.get(name);
  if (value === undefined) {
    // jStat has no types of its own.
    const { studentt } = createRequire(import.meta.url)("jstat");
    value = rounded(studentt.inv((1 + level) / 2, degreesOfFreedom), DIGITS.error);
    criticalValues.set(name, value);
  }
  return value;
}

/** Between the two nearest, as R and NumPy do by default. */
function quantile(sorted: Float64Array, share: number): number {
  const place = (sorted.length - 1) * share;
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

export class Tally {
  #count = 0;
  /** Sums are of distances from the first value, so that kroner by the billion lose nothing, and equals give 0. */
  #first = 0;
  #sum = 0;
  #squares = 0;
  #hasEmpty = false;
  #code: string | undefined;
  readonly #values: number[] | undefined;

  constructor(private readonly interval: Interval) {
    if (interval.covers === "replicates") this.#values = [];
  }

  /** An empty cell is passed over. Other text is a code for a figure that is withheld. */
  add(cell: Cell): void {
    if (typeof cell === "string") {
      if (cell === "") this.#hasEmpty = true;
      else this.#code ??= cell;
      return;
    }
    if (this.#count++ === 0) this.#first = cell;
    const distance = cell - this.#first;
    this.#sum += distance;
    this.#squares += distance * distance;
    this.#values?.push(cell);
  }

  /** For a total in the replicates that lack its row. One that is empty where the row is there stays unknown. */
  addZeros(count: number): void {
    for (let added = 0; added < count && !this.#hasEmpty; added++) this.add(0);
  }

  /** A cell for each of the suffixes. */
  cells(): Cell[] {
    // The mean of the other replicates would be too high, and could give the withheld figure away.
    if (this.#code !== undefined) return SUFFIXES.map(() => this.#code ?? "");
    const count = this.#count;
    if (count < 2) return [count === 0 ? "" : this.#first, "", "", "", count];
    if (this.#squares === 0) return [this.#first, 0, this.#first, this.#first, count];
    const mean = this.#first + this.#sum / count;
    const error = Math.sqrt(Math.max(0, this.#squares - (this.#sum * this.#sum) / count) / (count - 1) / count);
    const [lower, upper] = this.#bounds(mean, error).map((bound) => rounded(bound, DIGITS.figure));
    return [rounded(mean, DIGITS.figure), rounded(error, DIGITS.error), lower, upper, count];
  }

  #bounds(mean: number, error: number): number[] {
    const { level } = this.interval;
    if (!this.#values) return [-1, 1].map((side) => mean + side * criticalValue(level, this.#count - 1) * error);
    const sorted = Float64Array.from(this.#values).sort();
    return [-1, 1].map((side) => quantile(sorted, (1 + side * level) / 2));
  }
}

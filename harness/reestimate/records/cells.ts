import type { Sex } from "../../../src/index.js";

/** The persons of one cohort who have one pattern of covariates. It holds until the model's step runs again. */
export class Cell {
  pattern = 0;
  persons = 0;
  /** The number with each outcome or, for a continuous one, its sum and the sum of its squares. */
  readonly sums: number[];
  /** The chance of any outcome but the first, once the model has worked it out, and how far off that may be. */
  probability = Number.NaN;
  slack = 0;

  constructor(width: number) {
    this.sums = Array.from({ length: width }, () => 0);
  }
}

export interface CohortCells {
  readonly sex: Sex;
  readonly age: number;
  readonly cells: readonly Cell[];
}

/** The cells of one step, numbered from 1. They are used again each year, which spares the garbage collector. */
export class Cells {
  readonly #width: number;
  readonly #cells: Cell[];
  /** For the cohort at hand: the number of each pattern's cell, or 0 for none. */
  readonly #numberOfPattern: Int32Array;
  #first = 1;
  #next = 1;

  constructor(patterns: number, width: number) {
    this.#width = width;
    this.#cells = [new Cell(width)];
    this.#numberOfPattern = new Int32Array(patterns);
  }

  clear(): void {
    this.#first = this.#next = 1;
  }

  at(number: number): Cell {
    return this.#cells[number];
  }

  numberOf(pattern: number): number {
    return this.#numberOfPattern[pattern] || this.#open(pattern);
  }

  /** Gives the cells of the cohort at hand, and turns to the next. */
  endCohort(): Cell[] {
    const cells = this.#cells.slice(this.#first, this.#next);
    for (const { pattern } of cells) this.#numberOfPattern[pattern] = 0;
    this.#first = this.#next;
    return cells;
  }

  #open(pattern: number): number {
    if (this.#next === this.#cells.length) this.#cells.push(new Cell(this.#width));
    const cell = this.#cells[this.#next];
    cell.pattern = pattern;
    cell.persons = cell.slack = 0;
    cell.probability = Number.NaN;
    for (let index = 0; index < this.#width; index++) cell.sums[index] = 0;
    this.#numberOfPattern[pattern] = this.#next;
    return this.#next++;
  }
}

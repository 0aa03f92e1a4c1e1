import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The share of a coefficient's information below which what is left is rounding error. */
const ABSORBED = 1e-8;
const ALIASED = 1e-6;
/** Lets a singular matrix be factored. It lies between rounding error and ALIASED. */
const RIDGE = 1e-9;

/** A symmetric matrix that is summed up a cell at a time, of which only the lower triangle is kept. */
export class Information {
  readonly size: number;
  readonly values: Float64Array;
  /** The diagonal as it would be with no alignment. */
  readonly gross: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.values = new Float64Array(size * size);
    this.gross = new Float64Array(size);
  }

  at(row: number, column: number): number {
    return this.values[Math.max(row, column) * this.size + Math.min(row, column)];
  }

  isAbsorbed(index: number): boolean {
    return this.gross[index] > 0 && !this.isInformed(index);
  }

  isInformed(index: number): boolean {
    return this.at(index, index) > ABSORBED * this.gross[index];
  }

  /**
   * The coefficients that can be estimated together. Where some terms add up to others, as a full set of ages does to
   * the constant, the best-informed one is left out, since that is the one that can best be judged on its own.
   */
  separable(): number[] {
    const informed = [...this.gross.keys()].filter((index) => this.isInformed(index));
    informed.sort((one, other) => this.at(one, one) - this.at(other, other) || one - other);
    if (informed.length === 0) return [];
    const { lowerTriangularMatrix } = this.#factor(informed);
    return informed.filter((_, place) => lowerTriangularMatrix.get(place, place) ** 2 > ALIASED);
  }

  /** Solves for the `free` coefficients with the others held, once for each right-hand side. Held ones get 0. */
  solve(free: readonly number[], sides: readonly ArrayLike<number>[]): Float64Array[] {
    const solutions = sides.map(() => new Float64Array(this.size));
    if (free.length === 0) return solutions;
    const scales = this.#scales(free);
    const scaled = new Matrix(free.map((index, place) => sides.map((side) => side[index] * scales[place])));
    const solved = this.#factor(free).solve(scaled);
    solutions.forEach((solution, side) => {
      for (const [place, index] of free.entries()) solution[index] = solved.get(place, side) * scales[place];
    });
    return solutions;
  }

  /** The inverse over the `free` coefficients, as a row for each coefficient. */
  inverse(free: readonly number[]): Float64Array[] {
    const units = Array.from({ length: this.size }, (_, index) =>
      new Float64Array(this.size).fill(1, index, index + 1),
    );
    return this.solve(free, units);
  }

  #scales(indices: readonly number[]): number[] {
    return indices.map((index) => 1 / Math.sqrt(this.at(index, index) || 1));
  }

  #factor(indices: readonly number[]): CholeskyDecomposition {
    const scales = this.#scales(indices);
    const correlations = new Matrix(indices.length, indices.length);
    for (let row = 0; row < indices.length; row++) {
      correlations.set(row, row, 1 + RIDGE);
      for (let column = 0; column < row; column++) {
        const correlation = this.at(indices[row], indices[column]) * scales[row] * scales[column];
        correlations.set(row, column, correlation).set(column, row, correlation);
      }
    }
    return new CholeskyDecomposition(correlations);
  }
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

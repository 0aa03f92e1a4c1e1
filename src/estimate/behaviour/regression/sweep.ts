export type Square = Float64Array[];

export const zeros = (rows: number, columns = rows): Square =>
  Array.from({ length: rows }, () => new Float64Array(columns));

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

export interface Swept {
  /** Of the rows and columns that were taken, with 0 in the others. */
  readonly inverse: Square;
  /** What each term tells beyond those taken before it. */
  readonly pivots: Float64Array;
  readonly skipped: number[];
}

/**
 * Inverts the `wanted` rows and columns of a symmetric matrix by sweeping them in order. One whose pivot is no more than
 * `least` is skipped, so of terms that add up to each other it is always the last that goes. Matrix libraries pivot by
 * size, which would leave that choice to the sample.
 */
export function sweep(matrix: Square, wanted: readonly number[], least: (index: number) => number): Swept {
  const swept = matrix.map((row) => row.slice());
  const pivots = new Float64Array(matrix.length);
  const [taken, skipped]: number[][] = [[], []];
  for (const index of wanted) {
    const pivot = swept[index][index];
    pivots[index] = pivot;
    if (!(pivot > least(index))) {
      skipped.push(index);
      continue;
    }
    taken.push(index);
    for (const row of wanted) {
      if (row === index) continue;
      const factor = swept[row][index] / pivot;
      for (const column of wanted) if (column !== index) swept[row][column] -= factor * swept[index][column];
      swept[row][index] = factor;
    }
    for (const column of wanted) swept[index][column] /= pivot;
    swept[index][index] = -1 / pivot;
  }
  const inverse = zeros(matrix.length);
  for (const row of taken) for (const column of taken) inverse[row][column] = -swept[row][column];
  return { inverse, pivots, skipped };
}

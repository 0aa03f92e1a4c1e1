import { inverse, LuDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { bracket } from "../projection/defaults/spline.js";

/** The cells of a row of a design matrix that are not zero. */
export type Terms = readonly (readonly [parameter: number, weight: number])[];

export interface Observation {
  readonly terms: Terms;
  readonly value: number;
  readonly weight: number;
}

/** Weighted linear least squares. */
export function leastSquares(parameters: number, observations: Iterable<Observation>): number[] {
  const { products, moments } = normalEquations(parameters, observations);
  const decomposition = new LuDecomposition(new Matrix(products));
  if (decomposition.isSingular()) throw new RangeError("The observations do not determine every parameter.");
  return decomposition.solve(Matrix.columnVector(moments)).to1DArray();
}

/** Beyond this condition number of the scaled normal equations, rounding decides the coefficients. */
const WORST_CONDITION = 1e12;

/** The variance of each parameter as a multiple of the residual variance, or undefined if the terms are collinear. */
export function varianceFactors(parameters: number, observations: Iterable<Observation>): number[] | undefined {
  const { products } = normalEquations(parameters, observations);
  const squares = products.map((row, index) => row[index]);
  if (squares.includes(0)) return undefined;
  const scaled = new Matrix(
    products.map((row, one) => row.map((value, other) => value / Math.sqrt(squares[one] * squares[other]))),
  );
  if (!(new SingularValueDecomposition(scaled).condition < WORST_CONDITION)) return undefined;
  return inverse(scaled)
    .diag()
    .map((value, index) => value / squares[index]);
}

/** Splines give very sparse rows, so the equations are summed row by row. */
function normalEquations(
  parameters: number,
  observations: Iterable<Observation>,
): { products: number[][]; moments: number[] } {
  const products = Array.from({ length: parameters }, () => new Array<number>(parameters).fill(0));
  const moments = new Array<number>(parameters).fill(0);
  for (const { terms, value, weight } of observations) {
    for (const [row, one] of terms) {
      moments[row] += weight * one * value;
      for (const [column, other] of terms) products[row][column] += weight * one * other;
    }
  }
  return { products, moments };
}

export function predict(terms: Terms, parameters: readonly number[]): number {
  return terms.reduce((sum, [parameter, weight]) => sum + weight * parameters[parameter], 0);
}

/** The terms of a linear spline at a point. Its parameters are its values at the knots. */
export function splineTerms(knots: readonly number[], point: number): Terms {
  const { lower, upper, share } = bracket(knots, point);
  if (share === 0) return [[lower, 1]];
  return [
    [lower, 1 - share],
    [upper, share],
  ];
}

/** The terms of one spline for each of `outer`'s parameters, where each spline has `size` parameters of its own. */
export function productTerms(outer: Terms, inner: Terms, size: number): Terms {
  return outer.flatMap(([block, scale]) =>
    inner.map(([index, weight]) => [block * size + index, scale * weight] as const),
  );
}

import { inverse, Matrix } from "ml-matrix";
import { dependentTerms, type Fit } from "./fit.js";
import { type Instruments, NO_STRATUM, type Observation } from "./instruments.js";
import { dot, type Square, zeros } from "./sweep.js";

export interface Intercept {
  readonly value: number;
  readonly standardError: number;
  readonly observations: number;
}

export interface LinearFit {
  /** A term that is not free, or that the data cannot identify, is held at 0. */
  readonly terms: Fit;
  readonly intercepts: ReadonlyMap<number, Intercept>;
  residualOf(observation: Observation): number;
}

/** Persons are independent, and so are groups of them. A fixed number of groups keeps memory apart from their number. */
export const CLUSTERS = 16384;

interface Sums {
  count: number;
  value: number;
  readonly terms: Float64Array;
  readonly instruments: Float64Array;
}

/** A linear regression with instruments. Its standard errors allow for any likeness between one person's years. */
export function fitLinear(
  data: Iterable<Observation>,
  size: number,
  wanted: readonly number[],
  instrumentsOf: Instruments,
): LinearFit {
  const { strata, sizes, squares, instrumentSquares, products, moments } = sumsWithin(data, size, instrumentsOf);
  const fit = dependentTerms(squares, sizes, wanted);
  const unfitted = (): number[] => wanted.filter((term) => !fit.has(term));
  for (const term of dependentTerms(instrumentSquares, sizes, unfitted()).keys()) fit.set(term, "unchanging");
  const free = unfitted();
  const bread = invert(products, free);
  const slopes = bread.map((row) => dot(row, moments));
  const levels = new Map([...strata].map(([at, sums]) => [at, (sums.value - dot(sums.terms, slopes)) / sums.count]));
  const residualOf = ({ value, stratum, terms }: Observation): number =>
    terms.reduce((left, term) => left - slopes[term], value - (levels.get(stratum) ?? 0));

  const scores = new Map<number, Float64Array>();
  const residualSquares = new Map<number, number>();
  for (const observation of data) {
    const { person, stratum } = observation;
    const residual = residualOf(observation);
    const score = scores.get(person % CLUSTERS) ?? new Float64Array(size);
    scores.set(person % CLUSTERS, score);
    for (const [term, weight] of instrumentsOf(observation)) score[term] += weight * residual;
    const sums = strata.get(stratum);
    if (sums) for (const term of free) score[term] -= (residual * sums.instruments[term]) / sums.count;
    residualSquares.set(stratum, (residualSquares.get(stratum) ?? 0) + residual * residual);
  }
  const covariance = zeros(size);
  for (const score of scores.values()) {
    const influence = bread.map((row) => dot(row, score));
    for (const one of free) for (const other of free) covariance[one][other] += influence[one] * influence[other];
  }
  for (const term of free) fit.set(term, { value: slopes[term], standardError: Math.sqrt(covariance[term][term]) });

  const intercepts = [...strata].map(([stratum, { count, terms }]): [number, Intercept] => {
    const ofSlopes = dot(
      terms,
      covariance.map((row) => dot(row, terms)),
    );
    const standardError = Math.sqrt((residualSquares.get(stratum) ?? 0) + Math.max(0, ofSlopes)) / count;
    return [stratum, { value: levels.get(stratum) ?? 0, standardError, observations: count }];
  });
  return { terms: fit, intercepts: new Map(intercepts), residualOf };
}

/** The sums of squares and products around each stratum's means. */
function sumsWithin(data: Iterable<Observation>, size: number, instrumentsOf: Instruments) {
  const strata = new Map<number, Sums>();
  const [squares, instrumentSquares, products] = [zeros(size), zeros(size), zeros(size)];
  const moments = new Float64Array(size);
  for (const observation of data) {
    const { stratum, value, terms } = observation;
    const instruments = instrumentsOf(observation);
    for (const one of terms) for (const other of terms) squares[one][other]++;
    for (const [one, weight] of instruments) {
      moments[one] += weight * value;
      for (const [other, othersWeight] of instruments) instrumentSquares[one][other] += weight * othersWeight;
      for (const other of terms) products[one][other] += weight;
    }
    if (stratum === NO_STRATUM) continue;
    const sums = strata.get(stratum) ?? {
      count: 0,
      value: 0,
      terms: new Float64Array(size),
      instruments: new Float64Array(size),
    };
    strata.set(stratum, sums);
    sums.count++;
    sums.value += value;
    for (const term of terms) sums.terms[term]++;
    for (const [term, weight] of instruments) sums.instruments[term] += weight;
  }
  const sizes = squares.map((row, term) => row[term]);
  for (const { count, value, terms, instruments } of strata.values()) {
    for (let one = 0; one < size; one++) {
      moments[one] -= (instruments[one] * value) / count;
      for (let other = 0; other < size; other++) {
        squares[one][other] -= (terms[one] * terms[other]) / count;
        instrumentSquares[one][other] -= (instruments[one] * instruments[other]) / count;
        products[one][other] -= (instruments[one] * terms[other]) / count;
      }
    }
  }
  return { strata, sizes, squares, instrumentSquares, products, moments };
}

/** The inverse of the `free` rows and columns, with 0 in the others. */
function invert(matrix: Square, free: readonly number[]): Square {
  const whole = zeros(matrix.length);
  if (free.length === 0) return whole;
  const part = inverse(new Matrix(free.map((row) => free.map((column) => matrix[row][column]))), true);
  for (const [row, one] of free.entries())
    for (const [column, other] of free.entries()) whole[one][other] = part.get(row, column);
  return whole;
}

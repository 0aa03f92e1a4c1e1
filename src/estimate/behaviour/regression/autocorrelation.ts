import { CLUSTERS } from "./linear.js";
import { dot } from "./sweep.js";

export interface Residual {
  /** From 0 to the number of persons. */
  readonly person: number;
  readonly year: number;
  readonly value: number;
}

export interface Autocorrelation {
  readonly value: number;
  readonly standardError: number;
  /** The runs of three years on end. */
  readonly observations: number;
}

/**
 * The autocorrelation of an AR(1) that lies on top of a permanent residual, from residuals in year order. The permanent
 * part adds the same to the covariance at every lag, so the ratio of two successive falls in covariance is free of it.
 */
export function autocorrelationOf(residuals: Iterable<Residual>, persons: number): Autocorrelation {
  const [latest, earlier] = [new Float64Array(persons + 1), new Float64Array(persons + 1)];
  const [latestYear, run] = [new Int16Array(persons + 1), new Uint8Array(persons + 1)];
  const [secondFalls, firstFalls] = [new Float64Array(CLUSTERS), new Float64Array(CLUSTERS)];
  let observations = 0;
  for (const { person, year, value } of residuals) {
    run[person] = latestYear[person] === year - 1 ? Math.min(3, run[person] + 1) : 1;
    if (run[person] === 3) {
      firstFalls[person % CLUSTERS] += earlier[person] * (earlier[person] - latest[person]);
      secondFalls[person % CLUSTERS] += earlier[person] * (latest[person] - value);
      observations++;
    }
    earlier[person] = latest[person];
    latest[person] = value;
    latestYear[person] = year;
  }
  const [first, second] = [firstFalls, secondFalls].map((falls) => falls.reduce((sum, fall) => sum + fall, 0));
  const value = second / first;
  const errors = secondFalls.map((fall, cluster) => fall - value * firstFalls[cluster]);
  return { value, standardError: Math.sqrt(dot(errors, errors)) / Math.abs(first), observations };
}

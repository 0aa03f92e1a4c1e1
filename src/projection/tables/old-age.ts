import { exp, log } from "../../engine/maths/index.js";
import { type Span, widthOf } from "./span.js";

const FITTED_FROM_AGE = 80;
/** A table that ends early is fitted on its last years of age. */
const LEAST_AGES_FITTED = 20;
/** Assumed where only one rate can be used: mortality doubles in about seven years. */
const USUAL_SLOPE = 0.1;
const STEEPEST_SLOPE = 0.2;

interface Point {
  readonly age: number;
  readonly logit: number;
  readonly weight: number;
}

/**
 * Fits Kannisto's logistic curve to the rates of the oldest closed groups, by least squares on the logit. A group
 * weighs as its deaths in the life table, so the erratic rates of the very oldest count for little. The curve never
 * falls. There is none if no rate lies between 0 and 1.
 */
export function fitOldAge(ages: readonly Span[], rates: readonly number[]): ((age: number) => number) | undefined {
  const points = usablePoints(ages, rates);
  if (points.length === 0) return undefined;
  const weight = points.reduce((sum, point) => sum + point.weight, 0);
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + point.weight * of(point), 0) / weight;
  const [meanAge, meanLogit] = [mean((point) => point.age), mean((point) => point.logit)];
  const variance = mean(({ age }) => (age - meanAge) * (age - meanAge));
  const covariance = mean(({ age, logit }) => (age - meanAge) * (logit - meanLogit));
  const slope = points.length > 1 ? Math.min(STEEPEST_SLOPE, Math.max(0, covariance / variance)) : USUAL_SLOPE;
  return (age: number): number => 1 / (1 + exp(-meanLogit - slope * (age - meanAge)));
}

function usablePoints(ages: readonly Span[], rates: readonly number[]): Point[] {
  const from = Math.max(1, Math.min(FITTED_FROM_AGE, (ages.at(-1)?.last ?? 0) + 1 - LEAST_AGES_FITTED));
  const points: Point[] = [];
  let alive = 1;
  ages.forEach((span, index) => {
    const rate = rates[index];
    if (span.last < from || !(rate > 0 && rate < 1)) return;
    const weight = alive * (1 - exp(-rate * widthOf(span)));
    alive -= weight;
    if (weight > 0) points.push({ age: meanAgeExposed(span, rate), logit: log(rate / (1 - rate)), weight });
  });
  return points;
}

/** A group's rate belongs to an age below its middle, since fewer are left at its higher ages. */
function meanAgeExposed({ first, last }: Span, rate: number): number {
  let [alive, exposure, years] = [1, 0, 0];
  for (let age = first; age <= last; age++) {
    exposure += alive;
    years += alive * age;
    alive *= exp(-rate);
  }
  return years / exposure;
}

import { FERTILITY_COLUMNS, hadwiger, OLDEST_MOTHER, YOUNGEST_MOTHER } from "../../projection/defaults/fertility.js";
import { range } from "../../rules/range.js";
import { leastSquares } from "../least-squares.js";
import { sum } from "../numbers.js";

/** A smooth schedule of fertility. */
export interface Schedule {
  /** The sum over ages. */
  readonly children: number;
  /** The mean, standard deviation and skewness of the Hadwiger curve. */
  readonly shape: readonly number[];
}

/** Fewer ages with births than this do not settle a curve. */
export const LEAST_AGES_WITH_BIRTHS = 5;

const FERTILE_AGES = range(YOUNGEST_MOTHER, OLDEST_MOTHER);
const LIMITS = Object.values(FERTILITY_COLUMNS).slice(1);
const FIRST_GUESS = [29, 5.5, 0.3];
const MOST_ROUNDS = 200;
const SHORTEST_STEP = 1e-6;
const NUDGE = 1e-5;

/**
 * The Hadwiger curve that is nearest to rates by age and has their sum, or undefined if too few ages have births. NaN
 * marks an age with no women, which the curve fills in. It is least squares by the method of Gauss and Newton, with the
 * step halved until it helps, within the limits that a parameter file has.
 */
export function fitHadwiger(rates: Float64Array): Schedule | undefined {
  const ages = FERTILE_AGES.filter((age) => !Number.isNaN(rates[age]));
  if (ages.filter((age) => rates[age] > 0).length < LEAST_AGES_WITH_BIRTHS) return undefined;
  const observedSum = sum(Array.from(rates).filter((rate) => !Number.isNaN(rate)));
  const curveOf = ([mean, deviation, skewness]: readonly number[]): number[] => {
    const curve = hadwiger(mean, deviation, skewness);
    return ages.map((age) => curve[age]);
  };
  const gapsOf = (shape: readonly number[]): number[] => {
    const curve = curveOf(shape);
    const covered = sum(curve);
    return ages.map((age, index) => rates[age] / observedSum - curve[index] / covered);
  };
  const misfit = (shape: readonly number[]): number => sum(gapsOf(shape).map((gap) => gap * gap));
  let shape = FIRST_GUESS;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const better = improved(shape, stepFrom(shape, gapsOf), misfit);
    if (!better) break;
    shape = better;
  }
  return { children: observedSum / sum(curveOf(shape)), shape };
}

/** A parameter that stands at a limit and would pass it is held, so that the others can still find their best. */
function stepFrom(shape: readonly number[], gapsOf: (shape: readonly number[]) => number[]): number[] {
  const gaps = gapsOf(shape);
  const nudged = shape.map((value, index) => gapsOf(shape.with(index, value + NUDGE)));
  const observations = gaps.map((gap, age) => ({
    terms: nudged.map((moved, index) => [index, (gap - moved[age]) / NUDGE] as const),
    value: gap,
    weight: 1,
  }));
  // The slight pull on the free ones keeps the equations solvable where the curve is flat.
  const holding = (held: readonly boolean[]): number[] => {
    const pulls = held.map((isHeld, index) => ({
      terms: [[index, 1] as const],
      value: 0,
      weight: isHeld ? 1e9 : 1e-12,
    }));
    return leastSquares(shape.length, [...observations, ...pulls]);
  };
  const free = holding(shape.map(() => false));
  return holding(shape.map((value, index) => value === (free[index] < 0 ? LIMITS[index].least : LIMITS[index].most)));
}

function improved(
  shape: readonly number[],
  step: readonly number[],
  misfit: (shape: readonly number[]) => number,
): number[] | undefined {
  const present = misfit(shape);
  for (let length = 1; length > SHORTEST_STEP; length /= 2) {
    const trial = LIMITS.map(({ least, most }, index) =>
      Math.min(most, Math.max(least, shape[index] + length * step[index])),
    );
    if (misfit(trial) < present) return trial;
  }
  return undefined;
}

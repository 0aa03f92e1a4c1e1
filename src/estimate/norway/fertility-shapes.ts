import { total } from "../../projection/befinn.js";
import { hadwiger, OLDEST_MOTHER, YOUNGEST_MOTHER } from "../../projection/defaults/fertility.js";
import type { Spline } from "../../projection/defaults/spline.js";
import { leastSquares } from "../least-squares.js";
import { range } from "../numbers.js";
import type { Yearly } from "./observed.js";

const FIRST_GUESS = [29, 5.5, 0.3];
const ROUNDS = 12;
const NUDGE = 1e-5;

/** The mean, standard deviation and skewness of the Hadwiger curve nearest to each year's rates. */
export function fitFertilityShapes(fertility: Yearly): Spline {
  return fertility.years.map((year) => ({
    at: year,
    values: fitHadwiger(fertility.of(year)).map((value) => Math.round(100 * value) / 100),
  }));
}

/** Least squares on the shares by age, by the method of Gauss and Newton. */
export function fitHadwiger(rates: Float64Array): number[] {
  const curve = ([mean, deviation, skewness]: readonly number[]): Float64Array => hadwiger(mean, deviation, skewness);
  const sum = total(rates);
  let shape = FIRST_GUESS;
  for (let round = 0; round < ROUNDS; round++) {
    const shares = curve(shape);
    const nudged = shape.map((value, index) => curve(shape.with(index, value + NUDGE)));
    const observations = range(YOUNGEST_MOTHER, OLDEST_MOTHER).map((age) => ({
      terms: nudged.map((moved, index) => [index, (moved[age] - shares[age]) / NUDGE] as const),
      value: rates[age] / sum - shares[age],
      weight: 1,
    }));
    const step = leastSquares(shape.length, observations);
    shape = shape.map((value, index) => value + step[index]);
  }
  return shape;
}

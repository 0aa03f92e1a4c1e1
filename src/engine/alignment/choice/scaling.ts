import { log } from "../../maths/index.js";
import type { Point, Problem } from "./problem.js";

/**
 * The logarithm of each goal over its expected number, counting only persons who have a choice (Manual 4.9.8). The
 * outcomes without a goal count as one, which should get the persons that are left; relative to it, their value is 0.
 * Adding these to the shifts meets the goals at once if everyone has the same probabilities.
 */
export function logScaling({ expected }: Point, { goals, certain, persons, tolerance }: Problem): Float64Array {
  let restExpected = 0;
  let restWanted = persons;
  for (const [outcome, goal] of goals.entries()) {
    if (Number.isNaN(goal)) restExpected += expected[outcome] - certain[outcome];
    restWanted -= Number.isNaN(goal) ? certain[outcome] : goal;
  }
  const rest = restExpected > 0 && restWanted > tolerance ? log(restWanted) - log(restExpected) : 0;
  return goals.map((goal, outcome) =>
    Number.isNaN(goal) ? 0 : log(goal - certain[outcome]) - log(expected[outcome] - certain[outcome]) - rest,
  );
}

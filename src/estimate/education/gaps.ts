import { log } from "../../engine/index.js";
import { sum } from "../numbers.js";
import type { Levels, Observation } from "./observed.js";

/** Two groups whose ratio a coefficient moves. */
export type Contrast = (levels: Levels) => readonly [number, number];

/**
 * The log of the observed ratio over the expected one, pooled over the observations. Each expectation is scaled to
 * its observation's size. It is 0 when no observation has both groups.
 */
export function gap(
  observations: readonly Observation[],
  expectedAt: (age: number) => Levels,
  contrast: Contrast,
): number {
  const pairs = observations
    .map((observation) => ({ seen: contrast(observation), expected: contrast(expectedAt(observation.age)) }))
    .filter(({ seen }) => sum(seen) > 0);
  const [seen, expected] = [
    [0, 1].map((side) => sum(pairs.map(({ seen }) => seen[side]))),
    [0, 1].map((side) => sum(pairs.map(({ seen, expected }) => (sum(seen) * expected[side]) / sum(expected)))),
  ];
  return seen[0] > 0 && seen[1] > 0 ? log((seen[0] * expected[1]) / (seen[1] * expected[0])) : 0;
}

import { exp } from "../../maths/index.js";
import { clamp } from "../limits.js";
import type { Group } from "./problem.js";
import { FULL_SHIFT } from "./shifted-rows.js";

/** Totals that are within reach as far as the first pass can tell, and shifts from which to look for them. */
export interface Plan {
  /** NaN for the outcomes whose shifts are settled from the start. */
  readonly goals: Float64Array;
  readonly start: Float64Array;
  /** What each outcome gets if the plan succeeds; NaN for a free one. */
  readonly totals: Float64Array;
}

const LOG_FACTOR_RANGE = 600;
const HALVINGS = 70;

/** Each target, brought between the fewest and the most persons that its outcome can get. */
export function withinReach(targets: Float64Array, { certain, possible }: Group): Float64Array {
  return targets.map((target, outcome) => clamp(target, certain[outcome], possible[outcome]));
}

function sumOfTargets(targets: Float64Array): number {
  return targets.reduce((sum, target) => (Number.isNaN(target) ? sum : sum + target), 0);
}

/** The targets times the one factor that makes them sum to `total` once they are within reach. */
function scaledTo(total: number, targets: Float64Array, group: Group): Float64Array {
  const scaled = (logFactor: number): Float64Array =>
    withinReach(
      targets.map((target) => (target === Infinity ? group.persons : target) * exp(logFactor)),
      group,
    );
  let [low, high] = [-LOG_FACTOR_RANGE, LOG_FACTOR_RANGE];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (sumOfTargets(scaled(middle)) < total) low = middle;
    else high = middle;
  }
  return scaled(high);
}

/** Targets that are too many or too few for the group share the difference in proportion. */
export function plan(targets: Float64Array, group: Group): Plan {
  const { persons, certain, possible } = group;
  const amongFree = (counts: Float64Array): number =>
    counts.reduce((sum, count, outcome) => (Number.isNaN(targets[outcome]) ? sum + count : sum), 0);
  const most = persons - amongFree(certain);
  const fewest = persons - amongFree(possible);
  const reachable = withinReach(targets, group);
  const asked = sumOfTargets(reachable);
  const totals = asked > most || asked < fewest ? scaledTo(clamp(asked, fewest, most), targets, group) : reachable;

  // To empty or fill the free outcomes, all the others must move far together. Starting there saves the walk.
  const squeeze = most === fewest ? 0 : Number(asked >= most) - Number(asked <= fewest);
  const start = totals.map((total, outcome) => {
    if (Number.isNaN(total)) return 0;
    if (certain[outcome] === possible[outcome]) return Math.sign(targets[outcome] - total) * FULL_SHIFT;
    if (total === certain[outcome]) return -FULL_SHIFT;
    return total === possible[outcome] ? FULL_SHIFT : (squeeze * FULL_SHIFT) / 2;
  });
  const goals = totals.map((total, outcome) =>
    total > certain[outcome] && total < possible[outcome] ? total : Number.NaN,
  );
  return { goals, start, totals };
}

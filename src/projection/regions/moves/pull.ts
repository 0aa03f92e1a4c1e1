import { total } from "../../sums.js";
import { ratio } from "../cells.js";
import { asShares } from "./moving.js";

/** The fit is slow only where nearly all moves are to or from one region, and is then within a per cent by this. */
const MOST_ROUNDS = 200;
const CLOSE_ENOUGH = 1e-10;

/** For each region: the movers from the other regions, each divided by the pull of all that are open to it. */
function reaching(leavers: Float64Array, pull: Float64Array): Float64Array {
  const all = total(pull);
  const perPull = leavers.map((persons, region) => ratio(persons, all - pull[region]));
  const sum = total(perPull);
  return perPull.map((own) => Math.max(0, sum - own));
}

/** Where the movers from each region arrive, when they choose among the other regions in proportion to their pull. */
export function arrivalsOf(leavers: Float64Array, pull: Float64Array): Float64Array {
  return reaching(leavers, pull).map((persons, region) => persons * pull[region]);
}

/**
 * The pull under which these leavers give these arrivals, by iterative proportional fitting. Plain shares of the
 * arrivals would not do for an area of several regions, since they would send some movers to the region that they left.
 */
export function fitPull(leavers: Float64Array, arrivals: Float64Array): Float64Array {
  let pull = asShares(arrivals);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = asShares(reaching(leavers, pull).map((persons, region) => ratio(arrivals[region], persons)));
    const isSettled = next.every((share, region) => Math.abs(share - pull[region]) < CLOSE_ENOUGH);
    pull = next;
    if (isSettled) break;
  }
  return pull;
}

import { AGES } from "../../projection/dimensions.js";
import type { ByPlace } from "../../projection/regions/cells.js";
import { MOVER_GROUPS } from "../../projection/regions/moves/groups.js";
import { NO_REGION, type RegionDriver } from "./attributes.js";
import type { Households } from "./households.js";

/** Partners are often in different groups, so each group's factor depends on the others'. */
const ROUNDS = 20;

/** The groups of younger persons have too few with a say to make up for the rest, who follow their parents. */
const YOUNGEST_ALIGNED = 17;

/** A group in which few have a say, or are free to move, is not made up at any price. */
const LARGEST_FACTOR = 10;

const { labels, groupOf } = MOVER_GROUPS;

/**
 * Each household's chance of moving: the mean of the out-migration probabilities of its head and the head's partner.
 * Those of each group are scaled so that it expects as many movers as BEFREG does, with those who follow a parent and
 * those who have moved already to join a household. A household that anyone has come to from elsewhere stays.
 */
export function movingChances(
  households: Households,
  { region, previousRegion }: Pick<RegionDriver["columns"], "region" | "previousRegion">,
  leaving: ByPlace,
): Float64Array {
  const { count, first, rows, cells, decides } = households;
  const wanted = new Float64Array(labels.length);
  /** By member: what the person adds to the household's chance, before scaling. */
  const parts = new Float64Array(rows.length);
  for (let household = 0; household < count; household++) {
    let deciders = 0;
    let isSettled = true;
    for (let member = first[household]; member < first[household + 1]; member++) {
      const origin = previousRegion[rows[member]];
      const hasCome = origin !== region[rows[member]];
      deciders += decides[member];
      isSettled &&= !hasCome;
      if (origin === NO_REGION) continue;
      const probability = leaving[origin - 1][cells[member]];
      wanted[groupOf[cells[member]]] += probability - Number(hasCome);
      parts[member] = decides[member] * probability;
    }
    for (let member = first[household]; member < first[household + 1]; member++)
      parts[member] *= isSettled ? 1 / deciders : 0;
  }

  const factors = new Float64Array(labels.length).fill(1);
  const chances = new Float64Array(count);
  for (let round = 0; ; round++) {
    const { following, deciding } = expectedMovers(households, parts, factors, chances);
    if (round === ROUNDS) return chances;
    factors.forEach((factor, group) => {
      if (groupOf.indexOf(group) % AGES < YOUNGEST_ALIGNED || deciding[group] === 0) return;
      const needed = Math.max(0, wanted[group] - following[group]);
      factors[group] = Math.min(LARGEST_FACTOR, (factor * needed) / deciding[group]);
    });
  }
}

/** Writes the households' chances under these factors, and gives the movers that they expect in each group. */
function expectedMovers(
  { count, first, cells, decides }: Households,
  parts: Float64Array,
  factors: Float64Array,
  chances: Float64Array,
): { following: Float64Array; deciding: Float64Array } {
  const [following, deciding] = [new Float64Array(labels.length), new Float64Array(labels.length)];
  for (let household = 0; household < count; household++) {
    let chance = 0;
    for (let member = first[household]; member < first[household + 1]; member++)
      chance += parts[member] * factors[groupOf[cells[member]]];
    chances[household] = Math.min(1, chance);
    for (let member = first[household]; member < first[household + 1]; member++)
      (decides[member] ? deciding : following)[groupOf[cells[member]]] += chances[household];
  }
  return { following, deciding };
}

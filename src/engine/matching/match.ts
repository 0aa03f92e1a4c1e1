import { freshOrder } from "../draws/fresh-order.js";
import type { Key } from "../draws/types.js";
import { Stream } from "../random/stream.js";
import { Pool, UNMATCHED } from "./pool.js";
import type { Shelf } from "./shelf.js";

export interface Seeker {
  /** The shelf to try first. */
  readonly place: number;
  /** Sets of traits, the most wanted first. A later one is tried when no shelf within reach has the earlier. */
  readonly wishes: readonly number[];
}

export interface Matching<S extends Seeker> {
  readonly key: Key;
  readonly seekers: readonly S[];
  /** By place. The matching reorders their candidates. */
  readonly shelves: readonly (Shelf | undefined)[];
  /** How many places from the wanted one a seeker will go. */
  readonly reach: number;
  allows(seeker: S, candidate: number): boolean;
}

/**
 * Gives each seeker a random candidate from the nearest shelf that has a fitting one, or UNMATCHED. No candidate is
 * given twice. Seekers choose in random order, so that a shortage falls on all alike. The time is linear in the
 * seekers and the refusals, and does not depend on the number of candidates.
 */
export function match<S extends Seeker>({ key, seekers, shelves, reach, allows }: Matching<S>): Int32Array {
  const stream = new Stream(key);
  const pools = Array.from(shelves, (shelf) => shelf && new Pool(shelf));

  function search(seeker: S): number {
    const allowed = (candidate: number): boolean => allows(seeker, candidate);
    const firstSide = stream.bits() < 0 ? -1 : 1;
    for (const traits of seeker.wishes) {
      for (let tried = 0; tried <= 2 * reach; tried++) {
        const place = seeker.place + ((tried + 1) >> 1) * (tried & 1 ? firstSide : -firstSide);
        const candidate = place >= 0 ? (pools[place]?.take(stream, traits, allowed) ?? UNMATCHED) : UNMATCHED;
        if (candidate !== UNMATCHED) return candidate;
      }
    }
    return UNMATCHED;
  }

  const matches = new Int32Array(seekers.length);
  for (const index of freshOrder(stream, seekers.length).slice(0, seekers.length))
    matches[index] = search(seekers[index]);
  return matches;
}

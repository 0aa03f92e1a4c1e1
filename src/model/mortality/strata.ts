import { hash, type Key, subkey, uniform } from "../../engine/index.js";

/** Each round about halves what is left of the order that it is given. */
const ROUNDS = 20;

/**
 * The stratum, from 0, that a person has at one `turn` of `count`. Over all the turns the person has each once, in an
 * order of their own, so that spouses and neighbours are not short-lived in the same replicates.
 *
 * The order is a swap-or-not shuffle, which takes no table and no pass over the other turns: each round pairs the
 * places off, and tosses a coin for each pair. A last rotation makes every stratum exactly as likely at any turn.
 */
export function stratumOf(key: Key, personKey: number, turn: number, count: number): number {
  const { high, low } = subkey(key, personKey);
  const anyPlace = (round: number): number => Math.floor(uniform(high, low, -1 - round) * count);
  let place = turn;
  for (let round = 0; round < ROUNDS; round++) {
    const partner = (anyPlace(round) + count - place) % count;
    if (hash(high, low, Math.max(place, partner) * ROUNDS + round) < 0) place = partner;
  }
  return (place + anyPlace(ROUNDS)) % count;
}

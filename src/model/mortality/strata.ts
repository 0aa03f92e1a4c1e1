import { hash, type Key, subkey, uniform } from "../../engine/index.js";

const ROUNDS = 4;

/**
 * The stratum, from 0, that a person has at one `turn` of `count`. Over all the turns the person has each once, in an
 * order of their own, so that spouses and neighbours are not short-lived in the same replicates.
 *
 * The order is a Feistel network over the next even power of two, applied again until it lands below `count`. That
 * takes no table and no pass over the other turns. A last rotation makes every stratum exactly as likely at any turn.
 */
export function stratumOf(key: Key, personKey: number, turn: number, count: number): number {
  const { high, low } = subkey(key, personKey);
  const halfBits = Math.max(1, Math.ceil((32 - Math.clz32(count - 1)) / 2));
  const mask = (1 << halfBits) - 1;
  let place = turn;
  do {
    for (let round = 0; round < ROUNDS; round++) {
      const right = place & mask;
      place = (right << halfBits) | ((place >>> halfBits) ^ (hash(high, low, right * ROUNDS + round) & mask));
    }
  } while (place >= count);
  return (place + Math.floor(uniform(high, low, -1) * count)) % count;
}

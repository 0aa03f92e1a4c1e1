import type { Key } from "../draws/types.js";

/** A bijection of 32 bits in which each input bit flips half of the output: Chris Wellons's triple32 constants. */
export function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 17), 0xed5ad4bb);
  x = Math.imul(x ^ (x >>> 11), 0xac4c1b51);
  x = Math.imul(x ^ (x >>> 15), 0x31848bab);
  return x ^ (x >>> 14);
}

/** Those of `scramble` and `hash`, which spell them out so that the compiler sees constants. */
export const MULTIPLIERS = [0xed5ad4bb, 0xac4c1b51, 0x31848bab] as const;

/** What a key adds before the second round of `hash`. */
export const secondKey = (high: number, low: number): number => low ^ ((high << 16) | (high >>> 16));

/**
 * 32 random bits, as a signed integer, for a value under a key. Both halves of the key enter before the first round,
 * so that every bit is fully mixed, and again before the second, so that two keys that share a half do not give the
 * same function of shifted values.
 */
export function hash(high: number, low: number, value: number): number {
  let x = ((value ^ high) + low) | 0;
  x = Math.imul(x ^ (x >>> 17), 0xed5ad4bb);
  x = Math.imul(((x ^ (x >>> 11)) + (low ^ ((high << 16) | (high >>> 16)))) | 0, 0xac4c1b51);
  x = Math.imul(x ^ (x >>> 15), 0x31848bab);
  return x ^ (x >>> 14);
}

const PER_STEP = 1 / 4294967296;

/** A number strictly between 0 and 1, so that a probability of 0 never gives the event and one of 1 always does. */
export function uniform(high: number, low: number, value: number): number {
  return ((hash(high, low, value) >>> 0) + 0.5) * PER_STEP;
}

/** The key of one part of a draw, such as a cohort. */
export function subkey({ high, low }: Key, part: number): Key {
  return { high: hash(high, low, part), low: hash(low, ~high, scramble(part)) };
}

import { InputError } from "../../io/input-error.js";

export const numbersThrough = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** From 1. Replicates are dealt out in turn, so a shard keeps its own when more are added. */
export const shardOf = (replicate: number, shards: number): number => ((replicate - 1) % shards) + 1;

/** Whether a replicate belongs to the shard `I/N`. Without one, all do. */
export function shardTest(shard: string | undefined): (replicate: number) => boolean {
  if (shard === undefined) return () => true;
  const [index, shards] = (/^(\d{1,9})\/(\d{1,9})$/.exec(shard.trim()) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= shards) return (replicate) => shardOf(replicate, shards) === index;
  throw new InputError(`--shard must be I/N with I from 1 to N, such as 2/8, not "${shard}".`);
}

/** Rising numbers as `1-3,7`. */
export function formatRanges(numbers: readonly number[]): string {
  const pieces = numbers.map((number, at) => {
    const [follows, leads] = [numbers[at - 1] === number - 1, numbers[at + 1] === number + 1];
    return follows ? (leads ? "" : `-${number}`) : `${at > 0 ? "," : ""}${number}`;
  });
  return pieces.join("");
}

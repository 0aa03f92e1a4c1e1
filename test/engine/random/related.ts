import { evennessEvidence, worstShare } from "./evidence.js";

/** Evidence that the 32 bits of `wordAt(index)` are not fair coins. */
export function bitEvidence(trials, wordAt) {
  const hits = new Int32Array(32);
  for (let index = 0; index < trials; index++) {
    const word = wordAt(index);
    for (let bit = 0; bit < 32; bit++) hits[bit] += (word >>> bit) & 1;
  }
  return worstShare(hits, trials, () => 0.5);
}

/** Evidence that two series of words are not uniform and independent, in their top or their bottom four bits. */
export function pairEvidence(oneAt, otherAt) {
  const [top, bottom] = [new Int32Array(256), new Int32Array(256)];
  for (let index = 0; index < 20_000; index++) {
    const [one, other] = [oneAt(index), otherAt(index)];
    top[16 * (one >>> 28) + (other >>> 28)]++;
    bottom[16 * (one & 15) + (other & 15)]++;
  }
  return Math.max(evennessEvidence(top), evennessEvidence(bottom));
}

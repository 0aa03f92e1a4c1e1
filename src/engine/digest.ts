import type { Snapshot } from "./observer.js";
import { hash, scramble } from "./random/hash.js";

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/** A sum of 64-bit hashes, one for each person's value, so that neither rows nor their order enter. */
class Digest {
  #high = 0;
  #low = 0;

  add(id: number, value: number): void {
    float[0] = value;
    const mixed = hash(scramble(floatWords[0]), floatWords[1], id);
    this.#high = (this.#high + mixed) | 0;
    this.#low = (this.#low + hash(floatWords[1] ^ mixed, floatWords[0], ~id)) | 0;
  }

  toString(): string {
    return [this.#high, this.#low].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  }
}

/** A digest of each column over everyone in the store. `cohort` stands for status, sex and birth year. */
export function columnDigests(snapshot: Snapshot): Record<string, string> {
  const cohorts = snapshot.cohorts();
  const ids = snapshot.column("id") as Int32Array;
  const membership = new Digest();
  for (const { code, start, end } of cohorts) for (let row = start; row < end; row++) membership.add(ids[row], code);
  const digests: Record<string, string> = { cohort: membership.toString() };
  for (const { name } of snapshot.attributes) {
    if (name === "id") continue;
    const column = snapshot.column(name) as Float64Array;
    const digest = new Digest();
    for (const { start, end } of cohorts) for (let row = start; row < end; row++) digest.add(ids[row], column[row]);
    digests[name] = digest.toString();
  }
  return digests;
}

/** One digest for a whole state, from those of its columns. */
export function stateDigest(columns: Readonly<Record<string, string>>): string {
  const digest = new Digest();
  for (const [name, text] of Object.entries(columns)) {
    let id = 0;
    for (let at = 0; at < name.length; at++) id = scramble(id + name.charCodeAt(at));
    digest.add(id, Number.parseInt(text.slice(0, 8), 16));
    digest.add(~id, Number.parseInt(text.slice(8), 16));
  }
  return digest.toString();
}

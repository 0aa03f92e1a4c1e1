import { createHash } from "node:crypto";
import { columnDigests, type Snapshot } from "../../../src/index.js";
import type { Digests } from "./protocol.js";

/**
 * Gives what `columnDigests` gives, step after step. Most steps leave most columns alone, and a native hash of a
 * column's bytes shows that far more quickly than a digest. What a step declares is not trusted, since it may be wrong.
 */
export class Digester {
  #hashes = new Map<string, string>();
  #digests: Digests = {};

  digestsOf(snapshot: Snapshot): Digests {
    const cohorts = snapshot.cohorts();
    const rows = cohorts.reduce((most, { end }) => Math.max(most, end), 0);
    const hashOf = (name: string): string =>
      createHash("sha1")
        .update((snapshot.column(name) as Float64Array).subarray(0, rows))
        .digest("hex");
    const layout = createHash("sha1")
      .update(Int32Array.from(cohorts.flatMap(({ code, start, end }) => [code, start, end])))
      .update(hashOf("id"))
      .digest("hex");
    const hashes = new Map(snapshot.attributes.map(({ name }) => [name, layout + (name === "id" ? "" : hashOf(name))]));
    const attributes = snapshot.attributes.filter(({ name }) => hashes.get(name) !== this.#hashes.get(name));
    this.#hashes = hashes;
    if (attributes.length > 0) this.#digests = { ...this.#digests, ...columnDigests({ ...snapshot, attributes }) };
    return this.#digests;
  }
}

import type { Stream } from "../random/stream.js";
import { type Shelf, startsOf } from "./shelf.js";

export const UNMATCHED = -1;

const lowestTrait = (traits: number): number => 31 - Math.clz32(traits & -traits);

/** The candidates of a shelf who are still free. Taking one costs the same however many there are. */
export class Pool {
  readonly #candidates: Int32Array;
  readonly #starts: readonly number[];
  readonly #free: number[];
  /** The traits that anyone free has. */
  #traits = 0;

  /** It reorders the shelf's candidates. */
  constructor({ candidates, sizes }: Shelf) {
    this.#candidates = candidates;
    this.#starts = startsOf(sizes);
    this.#free = [...sizes];
    for (let trait = 0; trait < sizes.length; trait++) if (sizes[trait] > 0) this.#traits |= 1 << trait;
  }

  /** Takes one of the allowed candidates with any of the traits, each as likely as any other. The refused stay free. */
  take(stream: Stream, traits: number, allows: (candidate: number) => boolean): number {
    let refused: [trait: number, candidate: number][] | undefined;
    let taken = UNMATCHED;
    while (taken === UNMATCHED && (traits & this.#traits) !== 0) {
      const trait = this.#randomTrait(stream, traits & this.#traits);
      const candidate = this.#remove(trait, stream.below(this.#free[trait]));
      if (allows(candidate)) taken = candidate;
      else {
        refused ??= [];
        refused.push([trait, candidate]);
      }
    }
    if (refused) for (const [trait, candidate] of refused) this.#restore(trait, candidate);
    return taken;
  }

  /** Each trait's chance is its share of the free. */
  #randomTrait(stream: Stream, traits: number): number {
    let total = 0;
    for (let rest = traits; rest !== 0; rest &= rest - 1) total += this.#free[lowestTrait(rest)];
    let point = stream.below(total);
    for (let rest = traits; ; rest &= rest - 1) {
      point -= this.#free[lowestTrait(rest)];
      if (point < 0) return lowestTrait(rest);
    }
  }

  #remove(trait: number, index: number): number {
    const start = this.#starts[trait];
    const candidate = this.#candidates[start + index];
    this.#candidates[start + index] = this.#candidates[start + --this.#free[trait]];
    if (this.#free[trait] === 0) this.#traits &= ~(1 << trait);
    return candidate;
  }

  #restore(trait: number, candidate: number): void {
    this.#candidates[this.#starts[trait] + this.#free[trait]++] = candidate;
    this.#traits |= 1 << trait;
  }
}

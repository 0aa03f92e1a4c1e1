import { InvariantError } from "../invariant-error.js";
import { Stream } from "../random/stream.js";
import type { Key } from "./types.js";

/** Once one slot in this many has changed, an array of them all is cheaper than a map of the changes. */
const SPARSE_SHARE = 64;

const anyone = (): boolean => true;

/**
 * Hands out the positions below `size` in random order, each at most once, to find a random person with given traits
 * (Manual 4.8). It shuffles only as far as it is asked to, so a short search in a large cohort is cheap.
 */
export class RandomOrder {
  private readonly stream: Stream;
  private readonly size: number;
  /** The positions not yet handed out lie in the slots below this. At first each lies in the slot of its own number. */
  private remaining: number;
  private readonly changes = new Map<number, number>();
  private slots: Int32Array | undefined;

  constructor(key: Key, size: number) {
    if (!Number.isInteger(size) || size < 0) {
      throw new InvariantError(`A random order needs a whole number of persons, not ${size}.`);
    }
    this.stream = new Stream(key);
    this.size = size;
    this.remaining = size;
  }

  /** The next position, or -1 when all have been handed out. */
  next(): number {
    return this.find(anyone);
  }

  /**
   * Hands out one of the remaining positions that match, each as likely as any other, or returns -1. Those that it
   * passes over remain: they are a skewed sample, and without them a search for other traits would be biased.
   */
  find(matches: (position: number) => boolean): number {
    for (let untried = this.remaining; untried > 0; untried--) {
      const slot = this.stream.below(untried);
      const position = this.at(slot);
      if (matches(position)) {
        this.put(slot, this.at(--this.remaining));
        return position;
      }
      this.put(slot, this.at(untried - 1));
      this.put(untried - 1, position);
    }
    return -1;
  }

  private at(slot: number): number {
    return this.slots === undefined ? (this.changes.get(slot) ?? slot) : this.slots[slot];
  }

  private put(slot: number, position: number): void {
    if (this.slots !== undefined) {
      this.slots[slot] = position;
      return;
    }
    this.changes.set(slot, position);
    if (this.changes.size * SPARSE_SHARE < this.size) return;
    const slots = new Int32Array(this.size);
    for (let each = 0; each < slots.length; each++) slots[each] = each;
    for (const [changed, holds] of this.changes) slots[changed] = holds;
    this.changes.clear();
    this.slots = slots;
  }
}

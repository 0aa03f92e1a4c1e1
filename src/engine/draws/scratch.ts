/**
 * Working memory that a kernel keeps between calls. Each thread loads its own copy of a module, so none is shared.
 * It holds whatever the last call left, and no result may depend on that.
 */
export class Scratch {
  private items = new Int32Array(256);

  /** An array of `length` items or more. */
  atLeast(length: number): Int32Array {
    if (this.items.length < length) this.items = new Int32Array(Math.max(length, 2 * this.items.length));
    return this.items;
  }
}

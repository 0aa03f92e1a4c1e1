/** A thread's reusable array. What it gave last is overwritten by the next use. */
export class Scratch<Values extends Int32Array | Float64Array> {
  readonly #create: new (
    length: number,
  ) => Values;
  #values: Values;

  constructor(create: new (length: number) => Values) {
    this.#create = create;
    this.#values = new create(0);
  }

  /** An array of `length` items or more. */
  atLeast(length: number): Values {
    if (length > this.#values.length) this.#values = new this.#create(length + (length >> 1));
    return this.#values;
  }

  take(length: number): Values {
    return this.atLeast(length).subarray(0, length) as Values;
  }
}

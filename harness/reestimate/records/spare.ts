import type { Column } from "../../../src/index.js";

/** The arrays that one step is watched with, which serve again for the next. They come with their old values. */
export class Spare {
  readonly #arrays = new Map<string, Column>();

  take<Kind extends Column>(name: string, kind: new (length: number) => Kind, length: number): Kind {
    let array = this.#arrays.get(name);
    if (!array || array.length < length) {
      array = new kind(length + (length >> 2));
      this.#arrays.set(name, array);
    }
    return array.subarray(0, length) as Kind;
  }
}

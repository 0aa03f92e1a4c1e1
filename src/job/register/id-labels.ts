import { NOBODY } from "../../engine/index.js";
import type { Ids } from "./ids.js";

/** The ids that results show. The persons of a register keep theirs, and simulated ones then get a prefix that none of those has. */
export class IdLabels {
  readonly #ids: Ids | undefined;
  #prefix = "";

  constructor(ids: Ids | undefined) {
    this.#ids = ids;
    if (!ids) return;
    this.#prefix = "s";
    for (let id = 1; id <= ids.count; id++) while (ids.textOf(id).startsWith(this.#prefix)) this.#prefix += "s";
  }

  readonly textOf = (id: number): string =>
    this.#ids && id <= this.#ids.count ? this.#ids.textOf(id) : this.#prefix + id;

  /** NOBODY for text that can be no one's id. */
  numberOf(text: string): number {
    const simulated = Number(text.slice(this.#prefix.length));
    const isSimulated = Number.isInteger(simulated) && simulated > 0 && this.textOf(simulated) === text;
    return this.#ids?.numberOf(text) || (isSimulated ? simulated : NOBODY);
  }
}

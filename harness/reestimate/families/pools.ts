import type { Evidence } from "../evidence.js";
import { Pool } from "../kinds/pool.js";

/** Pools of trials by name, in the order in which they were first used. */
export class NamedPools {
  readonly #pools = new Map<string, Pool>();

  add(term: string, happened: boolean, probability: number, slack = 0): void {
    if (!(probability > 0 && probability < 1)) return;
    const pool = this.#pools.get(term) ?? new Pool();
    this.#pools.set(term, pool);
    pool.add(1, Number(happened), probability, slack);
  }

  evidence(): Evidence[] {
    return [...this.#pools].map(([term, pool]) => pool.test(term));
  }
}

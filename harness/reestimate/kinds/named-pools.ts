import type { Evidence } from "../evidence.js";
import { Pool } from "./pool.js";

/** Pools of trials by name, in the order in which they were first used. */
export class NamedPools {
  readonly #pools = new Map<string, Pool>();

  of(term: string): Pool {
    const pool = this.#pools.get(term) ?? new Pool();
    this.#pools.set(term, pool);
    return pool;
  }

  /** One trial, unless its outcome was certain. */
  add(term: string, happened: boolean, probability: number, slack = 0): void {
    if (probability > 0 && probability < 1) this.of(term).add(1, Number(happened), probability, slack);
  }

  entries(): [string, Pool][] {
    return [...this.#pools];
  }

  evidence(): Evidence[] {
    return this.entries().map(([term, pool]) => pool.test(term));
  }
}

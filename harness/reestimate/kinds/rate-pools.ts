import type { Evidence } from "../evidence.js";
import { TermIndex } from "../files/term-index.js";
import { parseTerm, type Term } from "../files/terms.js";
import type { CohortCells } from "../records/cells.js";
import type { Patterns } from "../records/covariates.js";
import { Pool } from "./pool.js";

/** The pools of one rate table: those of its levels, and those of the groups that its files give figures for. */
export class RatePools {
  readonly #terms: readonly Term[];
  readonly #pools: readonly Pool[];
  readonly #firstGroup: number;
  readonly #index: TermIndex<readonly number[]>;
  /** By pool: its variance within the cohort at hand. */
  readonly #inCohort: Float64Array;

  constructor(levels: readonly string[], groups: readonly string[], patterns: Patterns) {
    this.#terms = [...levels, ...groups].map((text) => parseTerm(text, patterns));
    this.#pools = this.#terms.map(() => new Pool());
    this.#firstGroup = levels.length;
    this.#index = new TermIndex(this.#terms, patterns, (holding) => holding);
    this.#inCohort = new Float64Array(this.#terms.length);
  }

  add(year: number, { sex, age, cells }: CohortCells, isAligned: boolean): void {
    const poolsOf = this.#index.forCohort(year, sex, age);
    const inCohort = this.#inCohort.fill(0);
    let ofCohort = 0;
    for (const { pattern, persons, sums, probability, slack } of cells) {
      const variance = persons * probability * (1 - probability);
      ofCohort += variance;
      for (const index of poolsOf(pattern)) {
        this.#pools[index].add(persons, sums[1], probability, slack);
        inCohort[index] += variance;
      }
    }
    // A level is the target itself. An error in one group is in part taken back by its cohort's shift.
    for (let index = this.#firstGroup; isAligned && ofCohort > 0 && index < inCohort.length; index++) {
      this.#pools[index].absorbed += (inCohort[index] * inCohort[index]) / ofCohort;
    }
  }

  evidence(): Evidence[] {
    const [everyone] = this.#pools;
    return this.#pools.flatMap((pool, index): Evidence[] => {
      const term = index === 0 ? "everyone" : this.#terms[index].text;
      const isLevel = index > 0 && index < this.#firstGroup;
      if (isLevel && (pool.trials === 0 || pool.trials === everyone.trials)) return [];
      if (pool.trials === 0) return [{ term, verdict: "inconclusive", note: "no cases to judge by" }];
      if (pool.absorbed < pool.variance * (1 - 1e-9)) return [pool.test(term)];
      return [{ term, file: pool.expected / pool.trials, verdict: "absorbed", note: "alignment cancels it" }];
    });
  }
}

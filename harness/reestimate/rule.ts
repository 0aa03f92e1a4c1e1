import type { Finding } from "./evidence.js";

/** Something that must hold in every case, so that one breach fails the run with no appeal to chance. */
export class Rule {
  cases = 0;
  readonly #term: string;
  #breaches = 0;
  #first = "";

  constructor(term: string) {
    this.#term = term;
  }

  /** Only the first breach is described, since finding the person can take a pass over everyone. */
  breach(describe: () => string, times = 1): void {
    if (this.#breaches === 0) this.#first = describe();
    this.#breaches += times;
  }

  check(holds: boolean, describe: () => string): void {
    this.cases++;
    if (!holds) this.breach(describe);
  }

  /** None if the rule never came into play. */
  findings(): Finding[] {
    const term = this.#term;
    if (this.#breaches > 0)
      return [{ term, verdict: "fail", note: `${this.#breaches} broke it; first ${this.#first}` }];
    return this.cases > 0 ? [{ term, verdict: "pass", note: `held in all ${this.cases} cases` }] : [];
  }
}

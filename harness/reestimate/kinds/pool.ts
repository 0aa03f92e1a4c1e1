import { type Test, WANTED_SHARE } from "../evidence.js";
import { beyond, binomialTail, visibleExcess } from "../statistics/tails.js";

/** Trials whose probabilities are known, summed over any cohorts and years. */
export class Pool {
  trials = 0;
  events = 0;
  expected = 0;
  variance = 0;
  /** How far `expected` may be off, through the harness's own approximations. */
  slack = 0;
  /** The part of `variance` that alignment would take out of an error in this pool alone. */
  absorbed = 0;

  add(trials: number, events: number, probability: number, slack: number): void {
    this.trials += trials;
    this.events += events;
    this.expected += trials * probability;
    this.variance += trials * probability * (1 - probability);
    this.slack += trials * slack;
  }

  /** Tests the pool's rate against its mean probability. */
  test(term: string, wantedShare = WANTED_SHARE): Test {
    const { trials, events, expected, variance, slack, absorbed } = this;
    const file = expected / trials;
    const nearest = (events - beyond(events - expected, slack)) / trials;
    const spread = expected * (1 - file);
    return {
      term,
      file,
      estimate: events / trials,
      standardError: Math.sqrt(variance) / trials,
      pValue: Math.abs(events - expected) <= slack ? 1 : binomialTail(events, trials, nearest),
      wanted: wantedShare * file,
      visibleAt: (level) => (visibleExcess(spread, level) + 2 * slack) / trials / (1 - absorbed / variance),
    };
  }
}

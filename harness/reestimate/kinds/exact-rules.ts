import type { Finding } from "../evidence.js";
import type { Cell } from "../records/cells.js";
import type { Change } from "../records/change.js";
import type { Tally } from "../records/tally.js";
import { type Draws, parameterOf, type Settings } from "../reestimation.js";
import { Rule } from "../rule.js";

/** The methods that docs/draws.md promises a total within one of its expectation, for every outcome. */
const BALANCED_METHODS: Readonly<Record<string, readonly number[]>> = {
  binomial: [1, 2],
  multinomial: [1],
  homogeneous: [2],
};

const ROUNDING = 1e-4;

function isBalanced(settings: Settings, draws: Draws): boolean {
  if (draws.length !== 1) return false;
  const [{ name, family }] = draws;
  if (!family) return false;
  const [override] = settings.overrides
    .filter(({ draw }) => `${name}.`.startsWith(`${draw}.`))
    .sort((one, other) => other.draw.length - one.draw.length);
  const method = override?.method ?? Number(parameterOf(settings, `stratified_${family}`));
  return BALANCED_METHODS[family]?.includes(method) ?? false;
}

/** What holds for events and choices with no allowance for chance. */
export class ExactRules {
  readonly #possible = new Rule("nothing happens whose probability is 0, or fails to whose probability is 1");
  readonly #totals = new Rule("each year's total is within one of its expectation");
  readonly #tally: Tally<string>;
  readonly #outcomes: readonly string[];
  readonly #isBalanced: boolean;

  constructor(tally: Tally<string>, outcomes: readonly string[], settings: Settings, draws: Draws) {
    this.#tally = tally;
    this.#outcomes = outcomes;
    this.#isBalanced = isBalanced(settings, draws);
  }

  /** Holds a cell to an outcome that cannot happen in it. */
  forbid(change: Change, cell: Cell, outcome: number): void {
    this.#possible.cases += cell.persons;
    if (cell.sums[outcome] === 0) return;
    const describe = (): string => `"${this.#outcomes[outcome]}" for ${this.#tally.example(change, cell, outcome)}`;
    this.#possible.breach(describe, cell.sums[outcome]);
  }

  /**
   * A variance-reducing draw leaves almost no noise in a year's total, so this sees errors far smaller than any
   * statistical test can. `unmet` is how far alignment may stop from its targets.
   */
  holdTotal(year: number, outcome: number, observed: number, expected: number, unmet = 0): void {
    if (!this.#isBalanced) return;
    this.#totals.check(
      Math.abs(observed - expected) <= 1 + ROUNDING + unmet,
      () => `${year}, when ${observed} got "${this.#outcomes[outcome]}" and the files give ${expected.toFixed(2)}`,
    );
  }

  findings(): Finding[] {
    return [this.#tally.inRange, this.#tally.spared, this.#possible, this.#totals].flatMap((rule) => rule.findings());
  }
}

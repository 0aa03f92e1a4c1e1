import type { Sex } from "../../../src/index.js";
import type { Test } from "../evidence.js";
import type { Cell } from "../records/cells.js";
import type { Patterns } from "../records/covariates.js";
import { beyond, scoreTail, visibleExcess } from "../statistics/tails.js";

/** A place in a rate table. `levels` are those of the covariates, in the order in which they are declared. */
export interface Place {
  readonly year: number;
  readonly sex: Sex;
  readonly age: number;
  readonly levels: readonly number[];
}

/**
 * A test aimed at one way to misread a table. Each event is weighed by how much the misreading would change its
 * probability, which finds a small change in many cells where no pool would. The estimate is 0 if the table is read
 * rightly and 1 if it is misread so.
 */
export class Misreading {
  /** Undefined where the misread place is outside the table. */
  readonly misread: (place: Place) => Place | undefined;
  readonly #term: string;
  readonly #isWithinCohort: boolean;
  #score = 0;
  #variance = 0;
  #drift = 0;
  #slack = 0;
  #largestWeight = 0;

  constructor(term: string, misread: Misreading["misread"], isWithinCohort = false) {
    this.misread = misread;
    this.#term = term;
    this.#isWithinCohort = isWithinCohort;
  }

  /** Adds one cohort's cells, with the table's probability of each as read `right` and `wrong`. */
  add(cells: readonly Cell[], right: readonly number[], wrong: readonly number[], isAligned: boolean): void {
    let [weighted, all] = [0, 0];
    const isCentred = isAligned && this.#isWithinCohort;
    for (let index = 0; isCentred && index < cells.length; index++) {
      const { persons, probability } = cells[index];
      weighted += persons * probability * (1 - probability) * weightOf(right[index], wrong[index]);
      all += persons * probability * (1 - probability);
    }
    // Alignment takes out what the misreading does to the cohort as a whole.
    const centre = all > 0 ? weighted / all : 0;
    for (let index = 0; index < cells.length; index++) {
      const { persons, sums, probability, slack } = cells[index];
      const weight = weightOf(right[index], wrong[index]) - centre;
      const variance = persons * probability * (1 - probability);
      this.#score += weight * (sums[1] - persons * probability);
      this.#variance += weight * weight * variance;
      const change = isCentred ? weight : (wrong[index] - right[index]) / (right[index] * (1 - right[index]));
      this.#drift += weight * variance * change;
      this.#slack += Math.abs(weight) * persons * slack;
      this.#largestWeight = Math.max(this.#largestWeight, Math.abs(weight));
    }
  }

  /** None if the misreading would change nothing. */
  tests(): Test[] {
    const [unit, drift, slack] = [this.#largestWeight, this.#drift, this.#slack];
    if (unit < 1e-9 || drift <= 0) return [];
    const variance = this.#variance / (unit * unit);
    return [
      {
        term: `misread: ${this.#term}`,
        file: 0,
        estimate: this.#score / drift,
        standardError: Math.sqrt(this.#variance) / drift,
        pValue: scoreTail(beyond(this.#score, slack) / unit, variance),
        wanted: 1,
        visibleAt: (level) => (visibleExcess(variance, level) * unit + 2 * slack) / drift,
      },
    ];
  }
}

/** Close to the difference in log odds, but never beyond ±4, so that no single event decides a test. */
function weightOf(right: number, wrong: number): number {
  const middle = (right + wrong) / 2;
  return (wrong - right) / (middle * (1 - middle));
}

/** The other sex, and one place up or down in age, year and each covariate. */
export function misreadingsOf({ names, scales }: Patterns): Misreading[] {
  const ofCohort = (term: string, misread: (place: Place) => Place): Misreading => new Misreading(term, misread);
  const swapped = ofCohort("the other sex", ({ year, sex, age, levels }) => {
    return { year, sex: sex === "male" ? "female" : "male", age, levels };
  });
  const moved = [1, -1].flatMap((step) => {
    const way = step > 0 ? "one higher" : "one lower";
    const ofCovariates = names.map((name, covariate) => {
      const known = new Map<readonly number[], number[]>();
      const misread = ({ year, sex, age, levels }: Place): Place | undefined => {
        const level = levels[covariate] + step;
        if (level < 0 || level > scales[covariate].most) return undefined;
        if (!known.has(levels)) known.set(levels, levels.with(covariate, level));
        return { year, sex, age, levels: known.get(levels) ?? levels };
      };
      return new Misreading(`${name} ${way}`, misread, true);
    });
    return [
      ofCohort(`age ${way}`, ({ year, sex, age, levels }) => ({ year, sex, age: age + step, levels })),
      ofCohort(`year ${way}`, ({ year, sex, age, levels }) => ({ year: year + step, sex, age, levels })),
      ...ofCovariates,
    ];
  });
  return [swapped, ...moved];
}

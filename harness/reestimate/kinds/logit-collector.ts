import type { Evidence } from "../evidence.js";
import { type Coefficient, type CoefficientSource, readCoefficients } from "../files/coefficients.js";
import { TermIndex } from "../files/term-index.js";
import type { Cell, CohortCells } from "../records/cells.js";
import type { Change } from "../records/change.js";
import { NO_YES } from "../records/covariates.js";
import type { Reading } from "../records/reading.js";
import { Tally } from "../records/tally.js";
import type { Collector, Declared, Draws, Settings } from "../reestimation.js";
import { LogitRegression } from "../statistics/logit-regression.js";
import type { LogitCell } from "../statistics/logit-sums.js";
import { shift, withOddsTimes } from "../statistics/shifts.js";
import { type Alignment, type Period, periodOf, stratify } from "./alignment.js";
import { ExactRules } from "./exact-rules.js";
import { logitEvidence } from "./logit-evidence.js";
import type { Rates } from "./rate-table.js";

export interface LogitModel<Name extends string> extends Declared<Name>, Reading<Name> {
  readonly coefficients: CoefficientSource;
  /** By a shift of the log odds. */
  readonly alignment?: Alignment;
  /**
   * For an event: a table of probabilities to whose log odds the coefficients are added. The level of each stratum is
   * then left free in every year, so a rate table with `targetsOnly` must test it.
   */
  baseline?(settings: Settings): Pick<Rates, "probability">;
  /** False if the step may overrule its draw, so that a year's total need not be within one of its expectation. */
  readonly exactTotals?: boolean;
  /** False to leave the draw out of the tests of independence. */
  readonly independence?: boolean;
}

/** What cells with the same terms share. */
interface Design {
  readonly terms: readonly number[];
  readonly probabilities: readonly number[];
  /** The outcomes that a coefficient of -inf rules out. */
  readonly impossible: readonly number[];
}

function designOf(terms: readonly number[], probabilities: readonly number[]): Design {
  const impossible = probabilities.includes(0)
    ? [...probabilities.keys()].filter((one) => probabilities[one] === 0)
    : [];
  return { terms, probabilities, impossible };
}

export class LogitCollector implements Collector {
  readonly source: string;
  readonly trials: Tally<string> | undefined;
  readonly #alignment: Alignment | undefined;
  readonly #period: Period;
  readonly #baseline: Rates["probability"] | undefined;
  readonly #tally: Tally<string>;
  readonly #rules: ExactRules;
  readonly #coefficients: readonly Coefficient[];
  readonly #regression: LogitRegression;
  readonly #designs: TermIndex<Design>;
  readonly #noShifts: readonly number[];
  readonly #shifted: Float64Array;

  constructor(model: LogitModel<string>, outcomes: readonly string[] | undefined, settings: Settings, draws: Draws) {
    const labels = outcomes ?? NO_YES;
    this.#tally = new Tally(model, labels.length);
    const { patterns } = this.#tally;
    const { source, coefficients } = readCoefficients(model.coefficients, settings, patterns, outcomes);
    this.source = source;
    this.trials = model.independence === false ? undefined : this.#tally;
    this.#alignment = model.alignment;
    this.#baseline = model.baseline?.(settings).probability;
    this.#period = periodOf(this.#baseline ? undefined : model.alignment?.period, settings);
    this.#rules = new ExactRules(this.#tally, labels, settings, model.exactTotals === false ? [] : draws);
    this.#coefficients = coefficients;
    this.#noShifts = labels.map(() => 0);
    this.#shifted = new Float64Array(labels.length);
    if ((this.#period.laterShifts ?? labels).length !== labels.length) {
      throw new Error(`The re-estimation of ${model.step} needs a later shift for each of ${labels.join(", ")}.`);
    }
    const [values, outcomeOf] = [coefficients.map(({ value }) => value), coefficients.map(({ outcome }) => outcome)];
    this.#regression = new LogitRegression(values, outcomeOf, labels.length);
    if (this.#baseline) {
      if (outcomes || !Array.isArray(model.alignment?.strata)) {
        throw new Error(
          `The re-estimation of ${model.step} has a baseline, so it must be a logit with a list of strata.`,
        );
      }
      this.#regression.keepNoStrata();
    }
    const terms = coefficients.map(({ term }) => term);
    this.#designs = new TermIndex(terms, patterns, (terms) => designOf(terms, this.#regression.probabilities(terms)));
  }

  observe(change: Change): void {
    const cohorts = this.#tally.count(change);
    if (!this.#alignment || change.year > this.#period.lastYear) {
      this.#addUnaligned(change, cohorts, this.#period.laterShifts ?? this.#noShifts, true);
      return;
    }
    const { aligned, others } = stratify(cohorts, change.year, this.#alignment, this.#tally.patterns);
    for (const stratum of aligned) this.#addStratum(change, stratum);
    this.#addUnaligned(change, others, this.#noShifts, aligned.length === 0);
  }

  evidence(): Evidence[] {
    return [...this.#rules.findings(), ...logitEvidence(this.#coefficients, this.#regression)];
  }

  /** Visits the cells that had a choice. One in which the impossible happened is reported, and cannot be fitted. */
  #eachCell(change: Change, cohorts: readonly CohortCells[], visit: (cell: Cell, design: Design) => void): void {
    for (const cohort of cohorts) {
      const { sex, age, cells } = cohort;
      const designAt = this.#designs.forCohort(change.year, sex, age);
      for (const cell of cells) {
        const design = this.#onBaseline(designAt(cell.pattern), change.year, cohort, cell);
        if (!design) continue;
        let isSound = design.impossible.length < cell.sums.length - 1;
        for (const outcome of design.impossible) {
          this.#rules.forbid(change, cell, outcome);
          isSound &&= cell.sums[outcome] === 0;
        }
        if (isSound) visit(cell, design);
      }
    }
  }

  /** Undefined where the baseline is not known. */
  #onBaseline(design: Design, year: number, { sex, age }: CohortCells, { pattern }: Cell): Design | undefined {
    if (!this.#baseline) return design;
    const base = this.#baseline({ year, sex, age, levels: this.#tally.patterns.levels(pattern) });
    const probability = withOddsTimes(base, design.probabilities[1] / design.probabilities[0]);
    return Number.isNaN(probability) ? undefined : designOf(design.terms, [1 - probability, probability]);
  }

  #addUnaligned(change: Change, cohorts: readonly CohortCells[], shifts: readonly number[], isAll: boolean): void {
    const factors = shifts.map(Math.exp);
    const [observed, expected] = [shifts.map(() => 0), shifts.map(() => 0)];
    this.#eachCell(change, cohorts, (cell, design) => {
      this.#regression.add(design.terms, shifts, cell.sums);
      const probabilities = shift(design.probabilities, factors, this.#shifted);
      cell.probability = 1 - probabilities[0];
      for (let outcome = 1; outcome < shifts.length; outcome++) {
        observed[outcome] += cell.sums[outcome];
        expected[outcome] += cell.persons * probabilities[outcome];
      }
    });
    for (let outcome = 1; isAll && outcome < shifts.length; outcome++) {
      if (expected[outcome] > 0) this.#rules.holdTotal(change.year, outcome, observed[outcome], expected[outcome]);
    }
  }

  #addStratum(change: Change, cohorts: readonly CohortCells[]): void {
    const counted: Cell[] = [];
    const cells: LogitCell[] = [];
    this.#eachCell(change, cohorts, (cell, { terms, probabilities }) => {
      counted.push(cell);
      cells.push({ terms, probabilities, persons: cell.persons, counts: cell.sums });
    });
    const profile = this.#regression.addStratum(cells);
    if (!profile) return;
    counted.forEach((cell, index) => {
      const [none] = shift(cells[index].probabilities, profile.factors, this.#shifted);
      cell.probability = 1 - none;
      // A fitted shift leaves each probability off by up to its share of the stratum's variance.
      cell.slack = (none * (1 - none)) / (profile.variance || 1);
    });
  }
}

import { type Evidence, outsideTheTable } from "../evidence.js";
import { SEXES } from "../files/terms.js";
import type { Cell, CohortCells } from "../records/cells.js";
import type { Change } from "../records/change.js";
import { NO_YES } from "../records/covariates.js";
import type { Reading } from "../records/reading.js";
import { Tally } from "../records/tally.js";
import {
  type Collector,
  type Declared,
  type Draws,
  declare,
  type Reestimation,
  type Settings,
} from "../reestimation.js";
import { oddsFactors, withOddsTimes } from "../statistics/shifts.js";
import { type CohortInYear, type Period, type PeriodSource, periodOf } from "./alignment.js";
import { type Grouping, isWithin, levelTerms, NOT_GROUPED, SLACK_SHARE } from "./bands.js";
import { ExactRules } from "./exact-rules.js";
import { type Misreading, misreadingsOf, type Place } from "./misreadings.js";
import { RatePools } from "./rate-pools.js";

/** The harness's own reading of a table of probabilities. */
export interface Rates {
  readonly source: string;
  /** Before alignment. Not a number where the table does not settle it. */
  probability(place: Place): number;
  /** The rate that a cohort is aligned to; unless given, its probability. */
  target?(cohort: CohortInYear): number;
  /** The terms of the groups that have a figure of their own, such as bands of residence. */
  readonly groups?: readonly string[];
  readonly grouping?: Grouping;
  /** The probability by a second reading, where the inputs are in groups. */
  inSteps?(place: Place): number;
}

export interface RateModel<Name extends string> extends Declared<Name>, Reading<Name> {
  rates(settings: Settings): Rates;
  /** Given if each cohort is aligned to its target. */
  readonly alignment?: PeriodSource;
  /** Set where covariates enter that the table lacks. Only the aligned cohorts' totals are then tested. */
  readonly targetsOnly?: boolean;
  /** False if the step may overrule its draw, so that a year's total need not be within one of its expectation. */
  readonly exactTotals?: boolean | ((settings: Settings) => boolean);
  /** False where sex is the outcome or says nothing, so that no pools of sex and age are made. */
  readonly byCohort?: boolean;
}

/** An event whose probability stands in a table. `outcome` says whether it happened. */
export function rateTable<const Name extends string = never>(model: RateModel<Name>): Reestimation {
  return declare("rate table", model, (settings, draws) => new RateCollector(model, settings, draws));
}

class RateCollector implements Collector {
  readonly source: string;
  readonly trials: Tally<string> | undefined;
  readonly #model: RateModel<string>;
  readonly #rates: Rates;
  readonly #period: Period;
  readonly #tally: Tally<string>;
  readonly #rules: ExactRules;
  readonly #pools: RatePools;
  readonly #misreadings: readonly Misreading[];
  readonly #isGrouped: boolean;
  readonly #unmetByCohort: number;
  #untested = 0;

  constructor(model: RateModel<string>, settings: Settings, draws: Draws) {
    const rates = model.rates(settings);
    const { grouping = NOT_GROUPED, groups = [] } = rates;
    this.source = rates.source;
    this.#model = model;
    this.#rates = rates;
    this.#period = model.alignment ? periodOf(model.alignment, settings) : { lastYear: -Infinity };
    this.#tally = new Tally(model, NO_YES.length);
    this.trials = model.targetsOnly ? undefined : this.#tally;
    const isExact = typeof model.exactTotals === "function" ? model.exactTotals(settings) : model.exactTotals;
    this.#rules = new ExactRules(this.#tally, NO_YES, settings, isExact === false ? [] : draws);
    const sexes = model.byCohort === false ? [] : SEXES.filter((sex) => sex === (model.atRisk.sex ?? sex));
    this.#pools = new RatePools(levelTerms(settings, grouping, sexes), groups, this.#tally.patterns);
    this.#isGrouped = [...grouping.ages, ...grouping.years].some(({ last }) => last < Infinity);
    this.#misreadings = this.#isGrouped ? [] : misreadingsOf(this.#tally.patterns);
    this.#unmetByCohort = settings.parameters.convergence_criteria * settings.parameters.sample_size;
  }

  observe(change: Change): void {
    const { year } = change;
    const isAligned = year <= this.#period.lastYear;
    const cohorts = this.#tally.count(change);
    const isUnsettled = isWithin(this.#rates.grouping?.unsettled ?? [], year);
    const isTested = !isUnsettled && (isAligned || !this.#model.targetsOnly);
    let [observed, expected, slack] = [0, 0, 0];
    for (const cohort of cohorts) {
      const { sex, age, cells } = cohort;
      const places = cells.map(({ pattern }) => ({ year, sex, age, levels: this.#tally.patterns.levels(pattern) }));
      if (isTested) this.#read(change, cells, places);
      const given = cells.map(({ probability }) => probability);
      const open = [...cells.keys()].filter((index) => given[index] > 0 && given[index] < 1);
      const uncertain = open.map((index) => cells[index]);
      const factor = isAligned
        ? this.#alignedOdds(year, cohort, uncertain)
        : Math.exp(this.#period.laterShifts?.[1] ?? 0);
      for (const cell of uncertain)
        cell.probability = factor === Infinity ? 1 : withOddsTimes(cell.probability, factor);
      for (const { persons, sums, probability, slack: own } of cells) {
        if (Number.isNaN(probability)) this.#untested += persons;
        observed += sums[1];
        expected += persons * probability;
        slack += own;
      }
      if (uncertain.length === 0 || !(factor > 0 && factor < Infinity)) continue;
      this.#pools.add(year, { sex, age, cells: uncertain }, isAligned);
      const right = open.map((index) => given[index]);
      for (const misreading of this.#misreadings) {
        const wrong = open.map((index) => this.#misread(misreading, places[index], given[index]));
        misreading.add(uncertain, right, wrong, isAligned);
      }
    }
    const unmet = isAligned ? cohorts.length * this.#unmetByCohort : 0;
    if (!this.#isGrouped && slack === 0 && expected > 0) this.#rules.holdTotal(year, 1, observed, expected, unmet);
  }

  evidence(): Evidence[] {
    return [
      ...this.#rules.findings(),
      ...this.#pools.evidence(),
      ...this.#misreadings.flatMap((misreading) => misreading.tests()),
      ...outsideTheTable(this.#untested, "person-years"),
    ];
  }

  /** Gives each cell the table's probability, and holds it to a probability of 0 or 1. */
  #read(change: Change, cells: readonly Cell[], places: readonly Place[]): void {
    const { probability, inSteps } = this.#rates;
    cells.forEach((cell, index) => {
      cell.probability = probability(places[index]);
      const gap = inSteps ? Math.abs(inSteps(places[index]) - cell.probability) : 0;
      cell.slack = SLACK_SHARE * gap;
      if (Number.isNaN(gap)) cell.probability = Number.NaN;
      if (gap === 0 && (cell.probability === 0 || cell.probability === 1)) {
        this.#rules.forbid(change, cell, 1 - cell.probability);
      }
    });
  }

  /** The factor on everyone's odds that meets the cohort's target, or comes as near as any can. */
  #alignedOdds(year: number, { sex, age, cells }: CohortCells, uncertain: readonly Cell[]): number {
    if (!this.#rates.target || uncertain.length === 0) return 1;
    const personsOf = (some: readonly Cell[]): number => some.reduce((sum, { persons }) => sum + persons, 0);
    const certain = personsOf(cells.filter(({ probability }) => probability === 1));
    const events = this.#rates.target({ year, sex, age }) * personsOf(cells) - certain;
    const others = personsOf(uncertain) - events;
    if (events <= 0 || others <= 0) return events <= 0 ? 0 : Infinity;
    const alike = uncertain.map(({ persons, probability }) => ({
      persons,
      probabilities: [1 - probability, probability],
    }));
    const [no, yes] = oddsFactors(alike, [others, events]);
    return yes / no;
  }

  #misread({ misread }: Misreading, place: Place, right: number): number {
    const elsewhere = misread(place);
    const wrong = elsewhere ? this.#rates.probability(elsewhere) : right;
    return wrong >= 0 ? wrong : right;
  }
}

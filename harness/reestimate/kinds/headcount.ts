import type { Sex } from "../../../src/index.js";
import { type Evidence, outsideTheTable, type Test, WANTED_SHARE } from "../evidence.js";
import { TermIndex } from "../files/term-index.js";
import { parseTerm, SEXES, type Term } from "../files/terms.js";
import type { Change } from "../records/change.js";
import type { Covariates } from "../records/covariates.js";
import { Tally } from "../records/tally.js";
import { type Collector, type Declared, declare, type Reestimation, type Settings } from "../reestimation.js";
import { Rule } from "../rule.js";
import { beyond, scoreTail, visibleExcess } from "../statistics/tails.js";
import { type Grouping, isWithin, levelTerms, NOT_GROUPED, SLACK_SHARE } from "./bands.js";

/** Persons of the whole population who have these levels of the covariates. */
export interface Count {
  readonly sex: Sex;
  readonly age: number;
  readonly levels: readonly number[];
  readonly persons: number;
}

/** The harness's own reading of a table of counts. */
export interface Counts {
  readonly source: string;
  of(year: number): Iterable<Count>;
  /** The terms of the groups to be tested, beside those of sex, age and year. */
  readonly groups: readonly string[];
  readonly grouping?: Grouping;
  /** The counts by a second reading, where the inputs are in groups. */
  inSteps?(year: number): Iterable<Count>;
}

export interface HeadcountModel<Name extends string> extends Declared<Name> {
  readonly covariates: Covariates<Name>;
  counts(settings: Settings): Counts;
}

/** New residents, whose numbers are those of a table times `sample_size`, rounded at random to whole persons. */
export function headcount<const Name extends string = never>(model: HeadcountModel<Name>): Reestimation {
  return declare("counts", model, (settings) => new HeadcountCollector(model, settings));
}

/** Simulated persons: those found, and those expected by each reading. */
type Figures = Record<"observed" | "expected" | "inSteps", number>;

const ROUNDING = 1e-4;
const AGES = 256;

class HeadcountCollector implements Collector {
  readonly source: string;
  readonly #counts: Counts;
  readonly #sampleSize: number;
  readonly #tally: Tally<string>;
  readonly #terms: readonly Term[];
  readonly #pools: readonly Figures[];
  readonly #index: TermIndex<readonly number[]>;
  readonly #cells = new Rule("each cell has its count, rounded up or down");
  readonly #spans = new Rule("every span of ages is within one person of its count");
  #untestedYears = 0;

  constructor(model: HeadcountModel<string>, settings: Settings) {
    this.#counts = model.counts(settings);
    const { source, groups, grouping = NOT_GROUPED } = this.#counts;
    this.source = source;
    this.#sampleSize = settings.parameters.sample_size;
    const atRisk = { status: "resident", newcomers: true } as const;
    this.#tally = new Tally({ atRisk, covariates: model.covariates, outcome: () => 0 }, 1);
    this.#terms = [...levelTerms(settings, grouping), ...groups].map((text) => parseTerm(text, this.#tally.patterns));
    this.#pools = this.#terms.map(() => ({ observed: 0, expected: 0, inSteps: 0 }));
    this.#index = new TermIndex(this.#terms, this.#tally.patterns, (holding) => holding);
  }

  observe(change: Change): void {
    const { year } = change;
    const { ages, years, unsettled = [] } = this.#counts.grouping ?? NOT_GROUPED;
    if (isWithin(unsettled, year)) {
      this.#untestedYears++;
      return;
    }
    const running = { excess: 0, gap: 0, least: 0, most: 0 };
    for (const [cohort, cells] of this.#compare(change)) {
      const [sex, age] = [SEXES[Math.floor(cohort / AGES)], cohort % AGES];
      const poolsOf = this.#index.forCohort(year, sex, age);
      for (const [pattern, { observed, expected, inSteps }] of cells) {
        for (const index of poolsOf(pattern)) {
          this.#pools[index].observed += observed;
          this.#pools[index].expected += expected;
          this.#pools[index].inSteps += inSteps;
        }
        running.excess += observed - expected;
        running.gap += inSteps - expected;
        if (inSteps !== expected || isWithin(ages, age) || isWithin(years, year)) continue;
        this.#cells.check(expected > 0 ? Math.abs(observed - expected) < 1 + ROUNDING : observed === 0, () => {
          const term = [`sex=${sex}`, `age=${age}`, ...this.#tally.patterns.describe(pattern)].join(" & ");
          return `${year}, when ${term} has ${observed} and the files give ${expected.toFixed(2)}`;
        });
      }
      const isInGroup = ages.some(({ first, last }) => age >= first && age < last);
      if (isInGroup || isWithin(years, year) || Math.abs(running.gap) > ROUNDING) continue;
      running.least = Math.min(running.least, running.excess);
      running.most = Math.max(running.most, running.excess);
      const off = running.most - running.least;
      this.#spans.check(off < 1 + ROUNDING, () => `${year}, off by ${off.toFixed(2)} up to sex=${sex} & age=${age}`);
    }
  }

  evidence(): Evidence[] {
    const tests = this.#pools.flatMap(({ observed, expected, inSteps }, index): Test[] => {
      const isRedundant = expected === 0 ? observed === 0 : index > 0 && expected === this.#pools[0].expected;
      if (isRedundant) return [];
      // Whole groups of a table of counts have the same sum by any reading, so this is mostly 0.
      const slack = SLACK_SHARE * Math.abs(inSteps - expected);
      // Rounding varies less than a Poisson count does, so this errs on the side of passing.
      const variance = Math.max(expected + slack, Number.MIN_VALUE);
      const term = index === 0 ? "everyone" : this.#terms[index].text;
      const figures = { term, file: expected, estimate: observed, standardError: Math.sqrt(expected) };
      const pValue = scoreTail(beyond(observed - expected, slack), variance);
      const visibleAt = (level: number): number => visibleExcess(variance, level) + 2 * slack;
      return [{ ...figures, pValue, wanted: WANTED_SHARE * expected, visibleAt }];
    });
    const rules = [this.#tally.inRange, this.#cells, this.#spans].flatMap((rule) => rule.findings());
    return [...rules, ...tests, ...outsideTheTable(this.#untestedYears, "years")];
  }

  /** Every cell that has or should have anyone: by cohort, in order of sex and age, and then by pattern. */
  #compare(change: Change): [number, Map<number, Figures>][] {
    const cohorts = new Map<number, Map<number, Figures>>();
    const add = (sex: Sex, age: number, pattern: number, figure: keyof Figures, persons: number): void => {
      const cohort = SEXES.indexOf(sex) * AGES + Math.min(Math.max(0, age), AGES - 1);
      const cells = cohorts.get(cohort) ?? new Map<number, Figures>();
      const cell = cells.get(pattern) ?? { observed: 0, expected: 0, inSteps: 0 };
      cell[figure] += persons;
      cohorts.set(cohort, cells.set(pattern, cell));
    };
    for (const { sex, age, cells } of this.#tally.count(change)) {
      for (const { pattern, persons } of cells) add(sex, age, pattern, "observed", persons);
    }
    const { of, inSteps = of } = this.#counts;
    for (const [figure, read] of [
      ["expected", of],
      ["inSteps", inSteps],
    ] as const) {
      for (const { sex, age, levels, persons } of read(change.year)) {
        add(sex, age, this.#tally.patterns.patternOf(levels), figure, persons * this.#sampleSize);
      }
    }
    return [...cohorts].sort(([one], [other]) => one - other);
  }
}

import type { CohortRules, Rules } from "../book/names.js";
import { remembered } from "../remembered.js";
import { rounded } from "../rounding.js";

export interface OfficialValue {
  readonly kind: "divisor" | "ratio";
  readonly cohort: number;
  readonly ageInMonths: number;
  readonly value: number;
}

export interface LongevityInputs {
  /** For both sexes together: the probability of dying in a calendar year at an age. It is 1 from some age on. */
  deathProbability(year: number, age: number): number;
  readonly official: readonly OfficialValue[];
}

const OLDEST = 120;

/** One cohort's life table, which is fixed for good in the year that it turns 61. */
export class CohortTable {
  /** l(x), from 1 at the first age. */
  readonly #survivors = new Float64Array(OLDEST + 2);
  readonly #rules: Rules["longevity"];

  constructor(birthYear: number, deathProbability: LongevityInputs["deathProbability"], rules: Rules["longevity"]) {
    this.#rules = rules;
    this.#survivors[rules.firstAge] = 1;
    for (let age = rules.firstAge; age < OLDEST; age++) {
      // The cohort has lived through the younger ages. For the older, the ten years up to its 60th stand in.
      const [lastYear, years] =
        age < rules.periodAge ? [birthYear + age + 1, 2] : [birthYear + rules.periodAge, rules.periodYears];
      let sum = 0;
      for (let back = 0; back < years; back++) sum += deathProbability(lastYear - back, age);
      this.#survivors[age + 1] = this.#survivors[age] * (1 - sum / years);
    }
  }

  /** The years lived from `age` and before `end`, each weighted by `factor` once more than the one before. */
  annuity(age: number, factor: number = this.#rules.discount, end: number = OLDEST): number {
    let sum = 0;
    for (let at = end - 1; at >= age; at--) sum = sum * factor + (this.#survivors[at] + this.#survivors[at + 1]) / 2;
    return sum;
  }

  /** Survivors inherit the balances of those who die while they accrue, hence the mean over those ages. */
  divisor(age: number): number {
    const { firstAge, lastAccrualAge } = this.#rules;
    let survivors = 0;
    for (let at = firstAge; at <= lastAccrualAge; at++) survivors += this.#survivors[at];
    return (this.annuity(age) * (lastAccrualAge - firstAge + 1)) / survivors;
  }

  /** The years that remain to someone of that age. */
  expectancy(age: number): number {
    return this.#survivors[age] > 0 ? this.annuity(age, 1) / this.#survivors[age] : 0;
  }

  numerator(age: number): number {
    return this.annuity(age) / this.#survivors[this.#rules.ratioFromAge];
  }
}

/** Longevity adjustment (levealdersjustering): folketrygdloven §§ 19-7 and 20-13, forskrift om alderspensjon §§ 4-3 to 4-6. */
export class Longevity {
  readonly #inputs: LongevityInputs;
  readonly #rulesOf: (birthYear: number) => Rules["longevity"];
  readonly #cohortOf: (birthYear: number) => CohortRules;
  readonly #known = { divisor: new Map<number, number>(), ratio: new Map<number, number>() };

  constructor(
    inputs: LongevityInputs,
    rulesOf: (birthYear: number) => Rules["longevity"],
    cohortOf: (birthYear: number) => CohortRules,
  ) {
    this.#inputs = inputs;
    this.#rulesOf = rulesOf;
    this.#cohortOf = cohortOf;
  }

  readonly table = remembered(
    (birthYear) => new CohortTable(birthYear, this.#inputs.deathProbability, this.#rulesOf(birthYear)),
  );

  /** The annuity divisor (delingstall) at an age in years and whole months. */
  divisor(birthYear: number, age: number): number {
    return this.#at("divisor", birthYear, age, 2, (years) => this.table(birthYear).divisor(years));
  }

  /** The ratio number (forholdstall). It is 1 for the cohorts that the reform left alone. */
  ratio(birthYear: number, age: number): number {
    if (!this.#cohortOf(birthYear).reformed) return 1;
    return this.#at(
      "ratio",
      birthYear,
      age,
      3,
      (years) => this.table(birthYear).numerator(years) / this.#norm(birthYear),
    );
  }

  /** Whole ages are rounded, and months interpolated between them. Waiting beyond the latest age gains nothing. */
  #at(
    kind: OfficialValue["kind"],
    cohort: number,
    age: number,
    decimals: 2 | 3,
    computed: (years: number) => number,
  ): number {
    const months = Math.round(Math.min(age, this.#cohortOf(cohort).latestAge) * 12);
    const key = cohort * (OLDEST + 1) * 12 + months;
    const known = this.#known[kind].get(key);
    if (known !== undefined) return known;
    const official = (months: number): number | undefined =>
      this.#inputs.official.find(
        (point) => point.kind === kind && point.cohort === cohort && point.ageInMonths === months,
      )?.value;
    const atWhole = (years: number): number => official(years * 12) ?? rounded(computed(years), decimals);
    const [years, rest] = [Math.floor(months / 12), months % 12];
    const rise = rest === 0 ? 0 : ((atWhole(years + 1) - atWhole(years)) * rest) / 12;
    const value = official(months) ?? rounded(atWhole(years) + rise, decimals);
    this.#known[kind].set(key, value);
    return value;
  }

  /** For the first cohorts, some of the rise beyond half a per cent a cohort goes into the norm, and so has no effect. */
  readonly #norm = remembered((birthYear): number => {
    const { firstCohort, ratioUnitAge, growthLimit } = this.#rulesOf(birthYear);
    const numerator = (cohort: number): number => this.table(cohort).numerator(ratioUnitAge);
    if (birthYear <= firstCohort) return numerator(firstCohort);
    const excess = Math.max(1, numerator(birthYear) / (growthLimit * numerator(birthYear - 1))) - 1;
    return this.#norm(birthYear - 1) * (1 + this.#cohortOf(birthYear).damping * excess);
  });
}

import type { Derived } from "./change.js";

/** Something that terms can name. Its levels are the whole numbers from 0 to `most`. */
export interface Scale {
  readonly most: number;
  /** The name of each level, for a category. */
  readonly labels?: readonly string[];
}

/**
 * A category gives the index of its label, or false and true for the first two. A number counts as `most` when it is
 * higher. Anything else, such as a negative number of years, fails the run and names the person.
 */
export type Covariate<Name extends string> = ({ readonly labels: readonly string[] } | { readonly most: number }) & {
  readonly of: Derived<Name, number | boolean>;
};

export type Covariates<Name extends string> = Readonly<Record<string, Covariate<Name>>>;

export const NO_YES = ["no", "yes"] as const;

/** A table with an entry for every pattern must fit in memory, though only the entries in use are ever touched. */
const MOST_PATTERNS = 2 ** 26;

/** The combinations of a model's covariates, each numbered by one whole number: its pattern. */
export class Patterns {
  readonly names: readonly string[];
  readonly scales: readonly Scale[];
  readonly strides: readonly number[];
  readonly count: number;
  readonly #levels = new Map<number, readonly number[]>();

  constructor(covariates: Readonly<Record<string, { readonly labels: readonly string[] } | Scale>> = {}) {
    this.names = Object.keys(covariates);
    this.scales = Object.values(covariates).map((covariate) =>
      "most" in covariate ? { most: covariate.most } : { most: covariate.labels.length - 1, labels: covariate.labels },
    );
    const countOf = (scales: readonly Scale[]): number => scales.reduce((count, { most }) => count * (most + 1), 1);
    this.strides = this.scales.map((_, index) => countOf(this.scales.slice(0, index)));
    this.count = countOf(this.scales);
    if (this.count > MOST_PATTERNS) {
      throw new Error(`The covariates ${this.names.join(", ")} combine in ${this.count} ways. Give them fewer levels.`);
    }
  }

  level(pattern: number, covariate: number): number {
    return ((pattern / this.strides[covariate]) | 0) % (this.scales[covariate].most + 1);
  }

  /** The very same array each time. */
  levels(pattern: number): readonly number[] {
    const levels = this.#levels.get(pattern) ?? this.names.map((_, covariate) => this.level(pattern, covariate));
    this.#levels.set(pattern, levels);
    return levels;
  }

  patternOf(levels: readonly number[]): number {
    return levels.reduce((pattern, level, covariate) => pattern + level * this.strides[covariate], 0);
  }

  describe(pattern: number): string[] {
    return this.names.map((name, covariate) => {
      const level = this.level(pattern, covariate);
      return `${name}=${this.scales[covariate].labels?.[level] ?? level}`;
    });
  }
}

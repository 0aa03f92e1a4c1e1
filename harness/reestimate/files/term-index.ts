import type { Sex } from "../../../src/index.js";
import type { Patterns } from "../records/covariates.js";
import { SEXES, type Term } from "./terms.js";

type Lookup<Value> = (pattern: number) => Value;

/**
 * Finds which of some hundred terms hold for a cell, without trying them all for every cell in every year. Cells for
 * which the same terms hold get the very same value, made once from the terms' indices.
 */
export class TermIndex<Value> {
  readonly #terms: readonly Term[];
  readonly #patterns: Patterns;
  readonly #make: (holding: number[]) => Value;
  readonly #values = new Map<string, { holding: readonly number[]; value: Value }>();
  readonly #byCohort = new Map<number, Lookup<Value>>();
  readonly #byCandidates = new Map<string, Lookup<Value>>();
  #year = Number.NaN;
  #ofYear: number[] = [];

  constructor(terms: readonly Term[], patterns: Patterns, make: (holding: number[]) => Value) {
    this.#terms = terms;
    this.#patterns = patterns;
    this.#make = make;
  }

  forCohort(year: number, sex: Sex, age: number): Lookup<Value> {
    if (year !== this.#year) this.#turnTo(year);
    const sexLevel = SEXES.indexOf(sex);
    return remembered(this.#byCohort, age * 2 + sexLevel, () => {
      const candidates = this.#ofYear.filter((index) => {
        const term = this.#terms[index];
        return allows(term.sex, sexLevel) && allows(term.age, age);
      });
      return remembered(this.#byCandidates, candidates.join(), () => this.#lookupAmong(candidates));
    });
  }

  #turnTo(year: number): void {
    const ofYear = [...this.#terms.keys()].filter((index) => allows(this.#terms[index].year, year));
    if (ofYear.join() !== this.#ofYear.join()) {
      this.#byCohort.clear();
      this.#byCandidates.clear();
      // What was made for past years is let go, so that memory does not grow with the run.
      for (const [key, { holding }] of this.#values) {
        if (holding.some((index) => !allows(this.#terms[index].year, year))) this.#values.delete(key);
      }
    }
    this.#year = year;
    this.#ofYear = ofYear;
  }

  #lookupAmong(candidates: readonly number[]): Lookup<Value> {
    const byPattern = new Map<number, Value>();
    const find = (pattern: number): Value => {
      const holding = candidates.filter((index) =>
        this.#terms[index].conditions.every(({ covariate, mask }) => mask[this.#patterns.level(pattern, covariate)]),
      );
      const { value } = remembered(this.#values, holding.join(), () => ({ holding, value: this.#make(holding) }));
      byPattern.set(pattern, value);
      return value;
    };
    return (pattern) => byPattern.get(pattern) ?? find(pattern);
  }
}

const allows = (mask: Uint8Array | undefined, level: number): boolean => !mask || mask[level] === 1;

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

import type { CohortContext, Rows } from "../../engine/index.js";
import { type Covariate, codeCount } from "../../model/coefficients/covariate.js";
import { COHORT_VARIABLES, type Term } from "../../model/coefficients/terms.js";
import { SEXES } from "../../projection/dimensions.js";
import type { ModelFile } from "./model-files.js";

/** The terms that hold for a person. Within a year, persons with the same terms get the same object. */
export interface Pattern {
  readonly terms: readonly number[];
  /** A bit for each outcome that a coefficient of -inf rules out. */
  readonly closed: number;
}

interface Variable extends Pick<Covariate, "name" | "codes"> {
  /** By code. Codes that no term tells apart have one class. */
  readonly classes: readonly number[];
  readonly count: number;
}

const COHORT_CODES: Readonly<Record<string, Covariate["codes"]>> = {
  sex: ({ cohort }, _, out) => void out.fill(SEXES.indexOf(cohort.sex)),
  age: ({ cohort }, _, out) => void out.fill(cohort.age),
  year: ({ year }, _, out) => void out.fill(year),
};

/** An event's terms add to the log odds of the second of its two outcomes. */
export const outcomeOf = ({ outcome }: Term): number => Math.max(1, outcome);

/** Finds the terms of a file that hold for each person, with the model's own covariates. */
export class Design {
  readonly #terms: readonly Term[];
  readonly #firstIndex: number;
  readonly #variables: readonly Variable[];
  readonly #byClasses = new Map<number, Pattern>();
  readonly #byTerms = new Map<string, Pattern>();
  #year = 0;

  /** The terms are numbered from `firstIndex`, so that several files can share one regression. */
  constructor({ terms, covariates }: Pick<ModelFile, "terms" | "covariates">, firstIndex = 0) {
    this.#terms = terms;
    this.#firstIndex = firstIndex;
    const all = [...COHORT_VARIABLES.map((each) => ({ ...each, codes: COHORT_CODES[each.name] })), ...covariates];
    this.#variables = all.flatMap(({ name, values, codes }) => {
      const conditions = [...new Set(terms.flatMap((term) => term.conditions.get(name) ?? []))];
      if (conditions.length === 0) return [];
      const marks = Array.from({ length: codeCount({ values }) }, (_, code) =>
        conditions.map((met) => met[code]).join(),
      );
      const distinct = [...new Set(marks)];
      // The patterns are found anew each year, so the year need not be part of their keys.
      if (name === "year") return [{ name, codes, classes: marks.map(() => 0), count: 1 }];
      return [{ name, codes, classes: marks.map((mark) => distinct.indexOf(mark)), count: distinct.length }];
    });
  }

  patternsOf(context: CohortContext<unknown>, rows: Rows): Pattern[] {
    if (context.year !== this.#year) for (const known of [this.#byClasses, this.#byTerms]) known.clear();
    this.#year = context.year;
    const keys = new Float64Array(rows.length);
    const codes = new Map<string, Int32Array>();
    for (const variable of this.#variables) {
      const own = new Int32Array(rows.length);
      variable.codes(context as never, rows, own);
      for (let index = 0; index < rows.length; index++)
        keys[index] = keys[index] * variable.count + variable.classes[own[index]];
      codes.set(variable.name, own);
    }
    return Array.from(keys, (key, index) => {
      const pattern = this.#byClasses.get(key) ?? this.#patternOf((name) => codes.get(name)?.[index] ?? 0);
      this.#byClasses.set(key, pattern);
      return pattern;
    });
  }

  #patternOf(codeOf: (variable: string) => number): Pattern {
    const terms: number[] = [];
    let closed = 0;
    this.#terms.forEach((term, index) => {
      for (const [name, met] of term.conditions) if (!met[codeOf(name)]) return;
      if (Number.isFinite(term.coefficient)) terms.push(this.#firstIndex + index);
      else closed |= 1 << outcomeOf(term);
    });
    const key = `${closed} ${terms}`;
    const pattern = this.#byTerms.get(key) ?? { terms, closed };
    this.#byTerms.set(key, pattern);
    return pattern;
  }
}

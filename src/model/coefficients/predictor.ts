import { type Cohort, type CohortContext, type Columns, exp, type Rows, Scratch } from "../../engine/index.js";
import { SEXES, sexAge } from "../../projection/dimensions.js";
import { byteColumnOf, classify } from "./classes.js";
import { type Covariate, codeCount } from "./covariate.js";
import { COHORT_VARIABLES, type Term } from "./terms.js";

export type Covariates = readonly Covariate[];
export type ReadsOf<List extends Covariates> = readonly List[number]["reads"][number][];
type Context<List extends Covariates> = CohortContext<Columns<ReadsOf<List>, []>>;

/** The terms that name the same covariates. Within a cohort they add up to one small table. */
interface Factor {
  readonly covariates: Covariates;
  readonly cells: number;
  readonly terms: { readonly term: Term; readonly cells: readonly number[] }[];
}

/** For each factor a row of values for each of its cells, or nothing where none of its terms applies. */
type Tables = readonly (Float64Array | undefined)[];

const cellScratch = new Scratch<Int32Array>(Int32Array);

/**
 * A linear predictor over indicator terms. A cohort's terms are first summed into tables, and for a logit turned into
 * odds ratios, so that a person costs one look-up a covariate and no exp.
 */
abstract class Predictor<List extends Covariates> {
  /** The attributes that a step which uses this model must declare. */
  readonly reads: ReadsOf<List>;
  protected readonly width: number;
  readonly #factors: readonly Factor[];
  readonly #yearConditions: readonly Uint8Array[];
  readonly #tables = new Map<number, Tables>();
  #year = 0;

  constructor(terms: readonly Term[], covariates: List, width: number) {
    this.reads = [...new Set(covariates.flatMap(({ reads }) => reads))];
    this.width = width;
    this.#factors = factorsOf(terms, covariates);
    this.#yearConditions = [...new Set(terms.flatMap(({ conditions }) => conditions.get("year") ?? []))];
  }

  /** What a table holds of a sum of coefficients. */
  protected abstract scaled(sum: number): number;
  protected abstract combine(out: Float64Array, table: Float64Array, cells: Int32Array): void;
  /** The same in one loop, for the commonest factor: one covariate of one byte, and one value a person. */
  protected abstract combineBytes(
    out: Float64Array,
    table: Float64Array,
    lookup: Int32Array,
    column: Uint8Array,
    rows: Rows,
  ): void;

  protected predict(context: Context<List>, rows: Rows, out: Float64Array): void {
    if (rows.length === 0) return;
    out.fill(this.scaled(0));
    const tables = this.#tablesFor(context);
    for (let index = 0; index < tables.length; index++) {
      const table = tables[index];
      if (!table) continue;
      const { covariates } = this.#factors[index];
      const lookup = covariates.length === 1 && this.width === 1 ? covariates[0].lookup : undefined;
      if (lookup) this.combineBytes(out, table, lookup, byteColumnOf(covariates[0], context), rows);
      else {
        const cells = cellScratch.take(rows.length);
        classify(covariates, context, rows, cells);
        this.combine(out, table, cells);
      }
    }
  }

  #tablesFor({ year, cohort }: Context<List>): Tables {
    if (year !== this.#year && this.#yearConditions.some((met) => met[year] !== met[this.#year])) this.#tables.clear();
    this.#year = year;
    const key = sexAge(cohort.sex, cohort.age);
    const tables = this.#tables.get(key) ?? this.#factors.map((factor) => this.#tableOf(factor, cohort, year));
    this.#tables.set(key, tables);
    return tables;
  }

  #tableOf(factor: Factor, { sex, age }: Cohort, year: number): Float64Array | undefined {
    const codes = [SEXES.indexOf(sex), age, year];
    const applying = factor.terms.filter(({ term }) =>
      COHORT_VARIABLES.every(
        ({ name }, index) => term.conditions.get(name)?.[codes[index]] ?? !term.conditions.has(name),
      ),
    );
    if (applying.length === 0) return undefined;
    const sums = new Float64Array(factor.cells * this.width);
    for (const { term, cells } of applying)
      for (const cell of cells) sums[cell * this.width + term.outcome] += term.coefficient;
    return sums.map((sum) => this.scaled(sum));
  }
}

export class LinearModel<List extends Covariates = Covariates> extends Predictor<List> {
  constructor(terms: readonly Term[], covariates: List) {
    super(terms, covariates, 1);
  }

  /** Writes the sum of the coefficients of `rows[i]` to `out[i]`. */
  readonly values = (context: Context<List>, rows: Rows, out: Float64Array): void => this.predict(context, rows, out);

  protected scaled(sum: number): number {
    return sum;
  }

  protected combine(out: Float64Array, table: Float64Array, cells: Int32Array): void {
    for (let index = 0; index < cells.length; index++) out[index] += table[cells[index]];
  }

  protected combineBytes(
    out: Float64Array,
    table: Float64Array,
    lookup: Int32Array,
    column: Uint8Array,
    rows: Rows,
  ): void {
    for (let index = 0; index < rows.length; index++) out[index] += table[lookup[column[rows[index]]]];
  }
}

/** A logit for an event, of width 1, or a multinomial logit whose first outcome is the reference. */
export class LogitModel<List extends Covariates = Covariates> extends Predictor<List> {
  /** Writes each person's odds, or for a multinomial a row of odds against the first outcome. */
  readonly odds = (context: Context<List>, rows: Rows, out: Float64Array): void => this.predict(context, rows, out);

  /** In the shape that an event or a choice takes. */
  readonly probabilities = (context: Context<List>, rows: Rows, out: Float64Array): void => {
    this.predict(context, rows, out);
    if (this.width === 1) for (let index = 0; index < out.length; index++) out[index] /= 1 + out[index];
    else normalise(out, this.width);
  };

  protected scaled(sum: number): number {
    return exp(sum);
  }

  protected combine(out: Float64Array, table: Float64Array, cells: Int32Array): void {
    const { width } = this;
    if (width === 1) {
      for (let index = 0; index < cells.length; index++) out[index] *= table[cells[index]];
      return;
    }
    for (let index = 0; index < cells.length; index++) {
      const to = index * width;
      const from = cells[index] * width;
      for (let outcome = 1; outcome < width; outcome++) out[to + outcome] *= table[from + outcome];
    }
  }

  protected combineBytes(
    out: Float64Array,
    table: Float64Array,
    lookup: Int32Array,
    column: Uint8Array,
    rows: Rows,
  ): void {
    for (let index = 0; index < rows.length; index++) out[index] *= table[lookup[column[rows[index]]]];
  }
}

function normalise(odds: Float64Array, width: number): void {
  for (let first = 0; first < odds.length; first += width) {
    let sum = 0;
    for (let outcome = 0; outcome < width; outcome++) sum += odds[first + outcome];
    for (let outcome = 0; outcome < width; outcome++) odds[first + outcome] /= sum;
  }
}

function factorsOf(terms: readonly Term[], all: Covariates): Factor[] {
  const factors = new Map<string, Factor>();
  for (const term of terms) {
    const covariates = all.filter(({ name }) => term.conditions.has(name));
    const key = covariates.map(({ name }) => name).join();
    const factor = factors.get(key) ?? {
      covariates,
      cells: covariates.reduce((cells, each) => cells * codeCount(each), 1),
      terms: [],
    };
    let cells = [0];
    for (const covariate of covariates) {
      const met = [...(term.conditions.get(covariate.name) ?? [])];
      cells = cells.flatMap((cell) => met.flatMap((holds, code) => (holds ? [cell * met.length + code] : [])));
    }
    factor.terms.push({ term, cells });
    factors.set(key, factor);
  }
  return [...factors.values()];
}

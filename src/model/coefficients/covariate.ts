import type { Attribute, CohortContext, Columns, Rows } from "../../engine/index.js";

export type Attributes = readonly Attribute[];

/** Something about a person that a coefficient file can name. Its values are small whole numbers, its codes. */
export interface Covariate<Reads extends Attributes = Attributes> {
  readonly name: string;
  readonly reads: Reads;
  /** The label of each code. For a count, its largest code instead, which stands for that many or more. */
  readonly values: readonly string[] | number;
  /** Writes the code of `rows[i]` to `out[i]`. */
  codes(context: CohortContext<Columns<Reads, []>>, rows: Rows, out: Int32Array): void;
  /** Where the code follows from the one attribute that it reads, of one byte: the code of each value. */
  readonly lookup?: Int32Array;
}

export function defineCovariate<const Reads extends Attributes>(covariate: Covariate<Reads>): Covariate<Reads> {
  return covariate;
}

export const NO_YES = ["no", "yes"] as const;

export function codeCount({ values }: Pick<Covariate, "values">): number {
  return typeof values === "number" ? values + 1 : values.length;
}

/** A covariate that depends on one attribute of one byte. Without `codeOf`, its code is the attribute's value. */
export function covariateOf<const A extends Attribute<string, "uint8">>(
  attribute: A,
  name: string,
  values: Covariate["values"] = attribute.categories ?? NO_YES,
  codeOf: (value: number) => number = (value) => (typeof values === "number" ? Math.min(value, values) : value),
): Covariate<readonly [A]> {
  const lookup = Int32Array.from({ length: 256 }, (_, value) => codeOf(value));
  return {
    name,
    reads: [attribute],
    values,
    lookup,
    codes({ columns }, rows, out) {
      const column = (columns as Record<string, unknown>)[attribute.name] as Uint8Array;
      for (let index = 0; index < rows.length; index++) out[index] = lookup[column[rows[index]]];
    },
  };
}

/** A covariate that counts the years since the one in an attribute, up to `most`. A year of 0 gives `most`. */
export function yearsSince<const A extends Attribute<string, "int16">>(
  attribute: A,
  name: string,
  most: number,
): Covariate<readonly [A]> {
  return {
    name,
    reads: [attribute],
    values: most,
    codes({ columns, year }, rows, out) {
      const column = (columns as Record<string, unknown>)[attribute.name] as Int16Array;
      for (let index = 0; index < rows.length; index++) {
        // The lesser of the two, with no branch to foresee.
        const beyond = year - column[rows[index]] - most;
        out[index] = most + (beyond & (beyond >> 31));
      }
    },
  };
}

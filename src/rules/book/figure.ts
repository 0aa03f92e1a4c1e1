export const RULE_BASES = ["statute", "published", "unverified", "assumed"] as const;

/** A month, counted from January of the year 0. The law changes only on the first of a month. */
export type Month = number;

export const monthOf = (year: number, month: number): Month => year * 12 + month - 1;

/** Stands for "from the beginning". It is a number that JSON can hold. */
export const ALWAYS = -1;

export interface Dated {
  /** The first month that the value holds for or, for a figure by cohort, the first birth year. */
  readonly from: number;
  readonly value: number;
  readonly basis: (typeof RULE_BASES)[number];
  readonly source: string;
}

export interface Figure {
  readonly unit: string;
  /** In order of time, and never empty. */
  readonly values: readonly Dated[];
}

/** Every figure of one set of rules, by its name in files. It is plain data. */
export type RuleBook = Readonly<Record<string, Figure>>;

/** The value in force. Before the first, the first holds. */
export function inForce({ values }: Figure, at: number): Dated {
  return values.findLast(({ from }) => from <= at) ?? values[0];
}

/** The figure with a new value from some time on, in place of all that it had from then. */
export function changedFrom(figure: Figure, dated: Dated): Figure {
  const earlier = figure.values.filter(({ from }) => from < dated.from);
  // Where nothing is dated earlier, the first value held before the change, and must go on doing so.
  const opening = earlier.length === 0 && dated.from > ALWAYS ? [{ ...figure.values[0], from: ALWAYS }] : [];
  return { ...figure, values: [...opening, ...earlier, dated] };
}

/** A value with its interval. What is not known is NaN, and stays so through sums and ratios. */
export interface Estimate {
  value: number;
  lower: number;
  upper: number;
}

/** Estimates by year, cohort or decile. */
export type Series = ReadonlyMap<number, Readonly<Estimate>>;

const UNKNOWN: Estimate = { value: Number.NaN, lower: Number.NaN, upper: Number.NaN };

export function scaled(series: Series, factor: number): Series {
  const times = ({ value, lower, upper }: Estimate): Estimate => ({
    value: value * factor,
    lower: lower * factor,
    upper: upper * factor,
  });
  return new Map([...series].map(([at, estimate]) => [at, times(estimate)]));
}

export function difference(from: Series, less: Series): Series {
  const subtract = ({ value, lower, upper }: Estimate, other: Estimate = UNKNOWN): Estimate => ({
    value: value - other.value,
    lower: lower - other.upper,
    upper: upper - other.lower,
  });
  return new Map([...from].map(([at, estimate]) => [at, subtract(estimate, less.get(at))]));
}

/**
 * One amount over another, where there is something to divide by. A table leaves out rows that hold nobody, so a
 * missing numerator is 0. The interval is the widest that the two intervals allow.
 */
export function ratio(numerator: Series, denominator: Series): Series {
  const divide = (at: number, below: Estimate): Estimate => {
    if (!(below.value > 0)) return UNKNOWN;
    const above = numerator.get(at);
    if (!above) return { value: 0, lower: 0 * below.lower, upper: 0 * below.upper };
    const value = above.value / below.value;
    if (!(below.lower > 0)) return { ...UNKNOWN, value };
    const lower = Math.min(above.lower / below.upper, above.lower / below.lower);
    return { value, lower, upper: above.upper / below.lower };
  };
  return new Map([...denominator].map(([at, below]) => [at, divide(at, below)]));
}

export const percentOf = (part: Series, whole: Series): Series => scaled(ratio(part, whole), 100);

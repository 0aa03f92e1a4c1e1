/**
 * `Math.min`, `max` and `round` for finite numbers, with the same results. V8 compiles the built-ins to branches, which
 * the processor cannot foresee where they turn on a person's income, and a tax has about thirty of them.
 */

export function lesser(one: number, other: number): number {
  const isLess = +(one < other);
  return one * isLess + other * (1 - isLess);
}

export function greater(one: number, other: number): number {
  const isMore = +(one > other);
  return one * isMore + other * (1 - isMore);
}

/** The value, or 0 if it is negative. */
export const positive = (value: number): number => (value + Math.abs(value)) * 0.5;

export function nearest(value: number): number {
  const above = Math.ceil(value);
  return above - +(above - 0.5 > value);
}

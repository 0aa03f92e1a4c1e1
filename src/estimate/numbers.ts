/** The whole numbers from `first` through `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function sum(values: readonly number[]): number {
  return values.reduce((sofar, value) => sofar + value, 0);
}

/** Rounds to significant digits, which the language defines exactly. */
export function significant(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

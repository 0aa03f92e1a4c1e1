export function sum(values: readonly number[]): number {
  return values.reduce((sofar, value) => sofar + value, 0);
}

/** Rounds to significant digits, which the language defines exactly. */
export function significant(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** Rounds to decimals. Adding zero turns −0 into 0. */
export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

/** The value below which a share of sorted values lie, straight between the two nearest. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (place - Math.floor(place)) * (above - below);
}

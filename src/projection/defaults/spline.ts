/** A linear spline: straight between its knots, and constant outside them. Each knot holds one value or several. */
export type Spline = readonly Knot[];

interface Knot {
  /** An age or a year. Knots stand in rising order. */
  readonly at: number;
  readonly values: readonly number[];
}

/** The knots on either side of a point, and how far it is from the lower to the upper, from 0 to 1. */
export function bracket(knots: readonly number[], point: number): { lower: number; upper: number; share: number } {
  const upper = knots.findIndex((knot) => knot > point);
  if (upper === 0) return { lower: 0, upper: 0, share: 0 };
  if (upper < 0) return { lower: knots.length - 1, upper: knots.length - 1, share: 0 };
  const lower = upper - 1;
  return { lower, upper, share: (point - knots[lower]) / (knots[upper] - knots[lower]) };
}

export function valuesAt(spline: Spline, point: number): readonly number[] {
  const knots = spline.map((knot) => knot.at);
  const { lower, upper, share } = bracket(knots, point);
  const [from, to] = [spline[lower].values, spline[upper].values];
  return share === 0 ? from : from.map((value, index) => value + share * (to[index] - value));
}

export function mapValues(spline: Spline, change: (value: number) => number): Spline {
  return spline.map(({ at, values }) => ({ at, values: values.map(change) }));
}

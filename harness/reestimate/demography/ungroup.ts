import type { Span } from "../kinds/bands.js";

/** Turns the means of adjacent groups of these widths into a figure for each single year. Every group keeps its mean. */
export type Ungroup = (means: readonly number[], widths: readonly number[]) => number[];

export const widthOf = ({ first, last }: Span): number => last - first + 1;

export const inSteps: Ungroup = (means, widths) =>
  means.flatMap((mean, group) => new Array<number>(widths[group]).fill(mean));

/**
 * A parabola in each group, which meets the next at their geometric mean. This is not the model's spline, and is not
 * meant to be: the two are compared only over whole groups.
 */
export const smoothly: Ungroup = (means, widths) => {
  const edgeAfter = (group: number): number => {
    const [left, right] = [means[group], means[group + 1]];
    if (!(left * right > 0)) return 0;
    const middle = left * (right / left) ** (widths[group] / (widths[group] + widths[group + 1]));
    return Math.sign(left) * Math.min(Math.abs(middle), 3 * Math.abs(left), 3 * Math.abs(right));
  };
  return means.flatMap((mean, group) => {
    const width = widths[group];
    if (width === 1 || means.length === 1) return inSteps([mean], [width]);
    const mirrored = (edge: number): number => (Math.abs(edge) < 2 * Math.abs(mean) ? 2 * mean - edge : 0);
    const start = group > 0 ? edgeAfter(group - 1) : mirrored(edgeAfter(group));
    const end = group < means.length - 1 ? edgeAfter(group) : mirrored(start);
    const area = (part: number): number =>
      part * (start + part * (3 * mean - 2 * start - end + part * (start + end - 2 * mean)));
    return Array.from({ length: width }, (_, year) => width * (area((year + 1) / width) - area(year / width)));
  });
};

/** The distinct spans, in order. */
export function distinct(spans: readonly Span[]): Span[] {
  return [...new Map(spans.map((span) => [span.first, span])).values()].sort((one, other) => one.first - other.first);
}

/** An open last group of births or moves is as wide as the one before it. */
export function closed(ages: readonly Span[]): Span[] {
  return ages.map(({ first, last }, index) => {
    return { first, last: last < Infinity ? last : first + (index > 0 ? widthOf(ages[index - 1]) : 1) - 1 };
  });
}

export const wide = (spans: readonly Span[]): Span[] =>
  spans.filter(({ first, last }) => last > first && first > -Infinity);

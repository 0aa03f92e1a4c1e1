import type { Span } from "../../io/labels/spans.js";

export type { Span };

export const ALL_YEARS: Span = { first: -Infinity, last: Infinity };

export function widthOf({ first, last }: Span): number {
  return last - first + 1;
}

export function isOpen(span: Span): boolean {
  return span.last === Infinity;
}

export function describeSpan({ first, last }: Span): string {
  if (last === Infinity) return `${first}+`;
  return first === last ? `${first}` : `${first}-${last}`;
}

/** Births and moves in an open group ("55+") lie close to its first age, so it gets the width of the group before. */
export function withLastClosed(ages: readonly Span[]): Span[] {
  return ages.map((span, index) =>
    isOpen(span) ? { first: span.first, last: span.first + (index > 0 ? widthOf(ages[index - 1]) - 1 : 0) } : span,
  );
}

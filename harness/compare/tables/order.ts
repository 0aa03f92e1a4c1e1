/**
 * The order of Manual 5.3: each theme rests on those before it, so the first table that differs is nearest the cause.
 * A table belongs to the last pattern that its name fits, and comes at the end if it fits none.
 */
const THEMES = [
  /population|vital|birth|death|migra|event|fertility|mortality/,
  /household|famil|couple|educat/,
  /labour|earning|employ/,
  /pension|disab|benefit/,
];
const LEADING = ["population", "vital_statistics", "labour_supply", "pensions"];

function themeOf(name: string): number {
  const theme = THEMES.findLastIndex((pattern) => pattern.test(name));
  return theme < 0 ? THEMES.length : theme;
}

const placeInTheme = (name: string): number => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);

export function inReadingOrder(names: Iterable<string>): string[] {
  return [...new Set(names)].sort().sort((a, b) => themeOf(a) - themeOf(b) || placeInTheme(a) - placeInTheme(b));
}

/** A sheet does not name its dimensions beside their labels. Its title lists them, and the labels can show them. */

import { regionCodeOf } from "../labels/categories.js";
import { kindOfLabels } from "../labels/kinds.js";
import { type Dimension, dimensionNamed } from "../labels/names.js";
import { LABEL_SUFFIX } from "../table-shape.js";

type Labels = readonly string[];

/** The names of the columns of labels, and then of the rows of headings. */
export function namesOfDimensions(
  title: string | undefined,
  down: readonly Labels[],
  across: readonly Labels[],
): string[] {
  const kinds = [...down, ...across].map(kindOfLabels);
  const listed = namesInTitle(title ?? "");
  // Codes and texts can be downloaded in a column each.
  const paired = listed.flatMap((name, index) => (index < down.length / 2 ? [name, name + LABEL_SUFFIX] : [name]));
  // A title that puts sex, age or year where the labels are something else was written for another layout.
  const agrees = (name: string, index: number): boolean => {
    const [said, seen] = [dimensionNamed(name.replace(LABEL_SUFFIX, "")), kinds[index]];
    return said === undefined || seen === undefined || said === seen || said === "region";
  };
  const fromTitle = [listed, paired].find((names) => names.length === kinds.length && names.every(agrees));
  return fromTitle ?? namesFromLabels(kinds, down, listed);
}

/** "Befolkning, etter region, kjønn og år" gives region, kjønn and år. */
export function namesInTitle(title: string): string[] {
  const list = title
    .slice(0, 1000)
    .split(/,? (?:etter|efter|by) /i)
    .slice(1)
    .at(-1);
  const names = list?.split(", ") ?? [];
  const [, beforeLast, last] = /^(.*) (?:og|och|and) (.*)$/i.exec(names.at(-1) ?? "") ?? [];
  return last === undefined ? names : [...names.slice(0, -1), beforeLast, last];
}

function namesFromLabels(kinds: readonly (Dimension | undefined)[], down: readonly Labels[], listed: Labels): string[] {
  const mayHaveRegions = listed.length === 0 || listed.some((name) => dimensionNamed(name) === "region");
  const isRegion = (labels: Labels): boolean =>
    mayHaveRegions && labels.every((label) => regionCodeOf(label) !== undefined && /^\S+ \D/.test(label));
  const taken = new Set<string>();
  return kinds.map((kind, index) => {
    const guess = kind ?? (index >= down.length ? "contents" : isRegion(down[index]) ? "region" : undefined);
    const name = guess === undefined || taken.has(guess) ? `dimension_${index + 1}` : guess;
    taken.add(name);
    return name;
  });
}

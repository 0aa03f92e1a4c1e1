import type { Attribute } from "../../engine/index.js";
import { father, youngestChildYear } from "../../model/fertility/attributes.js";
import { parentsLongevity } from "../../model/mortality/attributes.js";
import { DEMOGRAPHY } from "../../model/register/layout.js";
import { earlyTest } from "../../model/retirement/attributes.js";
import type { Theme } from "../../model/theme.js";
import type { ModelFile } from "./model-files.js";
import type { Watch } from "./watch.js";

export type Years = readonly [first: number, last: number];

/** These follow from the table of persons, or from the rules, whether or not their own theme has data. */
const ALWAYS_KNOWN: readonly Attribute[] = [father, youngestChildYear, parentsLongevity, earlyTest];

export interface Coverage {
  readonly years: Years;
  /** The variables that rest on a theme with no data in these years, each with that theme. */
  readonly unobserved: ReadonlyMap<string, string>;
}

/**
 * The years in which the register holds a model's outcome, and every covariate that it holds at all. Where there are
 * none, the reason.
 */
export function coverageOf(
  { theme, needs = [] }: Pick<Watch, "theme" | "needs">,
  files: readonly ModelFile[],
  themes: readonly Theme[],
  lastYears: Readonly<Record<string, number>>,
  [first, last]: Years,
): Coverage | string {
  const hasData = (name: string): boolean => lastYears[name] >= first;
  const missing = [theme, ...needs].find((name) => !hasData(name));
  if (missing) return `the data have no ${missing} in ${first} or later`;
  const themeOf = (attribute: Attribute): string =>
    (!ALWAYS_KNOWN.includes(attribute) && themes.find(({ attributes }) => attributes.includes(attribute))?.name) ||
    DEMOGRAPHY;
  const sources = files.flatMap(({ covariates, terms }) =>
    covariates
      .filter(({ name }) => terms.some(({ conditions }) => conditions.has(name)))
      .flatMap(({ name, reads }) => reads.map((attribute) => [name, themeOf(attribute)] as const)),
  );
  const used = [theme, ...needs, ...sources.map(([, source]) => source).filter(hasData)];
  return {
    years: [first, Math.min(last, ...used.map((name) => lastYears[name]))],
    unobserved: new Map(sources.filter(([, source]) => !hasData(source))),
  };
}

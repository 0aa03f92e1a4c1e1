import type { Attribute } from "../../engine/index.js";
import { partner, spouse, unionYear } from "../couples/attributes.js";
import { father, mother } from "../fertility/attributes.js";
import type { Theme } from "../theme.js";

export const DEMOGRAPHY = "demography";

const PARENTS: readonly Attribute[] = [mother, father];

/** What follows from the table of partnerships. */
export const UNION_ATTRIBUTES = [partner, spouse, unionYear] as const;

/** Where a register holds what one theme observes. */
export interface ThemeLayout {
  readonly name: string;
  /** The columns of the yearly histories. */
  readonly yearly: readonly Attribute[];
  readonly hasUnions: boolean;
  readonly observedWith: readonly string[];
}

/** The columns of a register, which follow from the themes of the model. */
export interface Layout {
  /** The links that stand in the table of persons. */
  readonly parents: readonly Attribute[];
  /** In the order of the year, demography first. A theme that a register can tell nothing of is left out. */
  readonly themes: readonly ThemeLayout[];
}

export function layoutOf(themes: readonly Theme[]): Layout {
  const elsewhere = [...PARENTS, ...UNION_ATTRIBUTES];
  return {
    parents: PARENTS.filter((link) => themes.some(({ attributes }) => attributes.includes(link))),
    themes: themes
      .filter(({ name, observed }) => name === DEMOGRAPHY || observed)
      .map(({ name, observed = [], observedWith = [] }) => ({
        name,
        yearly: observed.filter((attribute) => !elsewhere.includes(attribute)),
        hasUnions: observed.includes(partner),
        observedWith,
      })),
  };
}

export function columnNameOf({ name }: Pick<Attribute, "name">): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export const isMoney = ({ unit }: Attribute): boolean => unit?.startsWith("kroner") ?? false;

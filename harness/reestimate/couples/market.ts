import type { Change } from "../records/change.js";
import type { Person } from "../records/person.js";
import type { Limits } from "./limits.js";
import { ENTRY_COLUMNS, isEntrant, isFree, UNION_COLUMNS } from "./variables.js";

export const MARKET_COLUMNS = [
  ...UNION_COLUMNS,
  ...ENTRY_COLUMNS,
  "spouse",
  "mother",
  "father",
  "background",
  "completedEducation",
  "unionWish",
  "soughtAge",
  "soughtLikeness",
] as const;

export type Name = (typeof MARKET_COLUMNS)[number];
export type Adult = Person<Name>;

/** One of the two steps that match. */
export interface Market {
  readonly step: string;
  canBeChosen(man: Adult): boolean;
  /** How long ago a woman of this age is taken to have formed the union. */
  yearsAgo(age: number, limits: Limits): number;
}

export const SINGLES: Market = { step: "couples.matching", canBeChosen: isFree, yearsAgo: () => 0 };

export const ENTRANTS: Market = {
  step: "couples.entrant_matching",
  canBeChosen: isEntrant,
  yearsAgo: (age, limits) => Math.max(0, age - limits.entrant_union_age),
};

export const isSeeking = (woman: Adult): boolean => woman.unionWish > 0;

/** The women who had drawn a union, as they are after the step. */
export function seekersIn({ before, after }: Change): Adult[] {
  const ids: number[] = [];
  before.visit<Name>("resident", (person) => isSeeking(person) && ids.push(person.id));
  return ids.flatMap((id) => after.find<Name>(id) ?? []);
}

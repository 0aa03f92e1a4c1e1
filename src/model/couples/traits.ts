import { ANY_TRAIT, type Columns } from "../../engine/index.js";
import { COUNTRY_GROUPS } from "../../projection/dimensions.js";
import { completedEducation, EDUCATION_LEVELS, LEVEL_OF } from "../education/attributes.js";
import { background } from "../migration/attributes.js";

export const traitAttributes = [background, completedEducation] as const;

const LEVELS = EDUCATION_LEVELS.length;
const OF_FIRST_GROUP = (1 << LEVELS) - 1;
const OF_FIRST_LEVEL = Array.from({ length: COUNTRY_GROUPS + 1 }, (_, group) => 1 << (group * LEVELS)).reduce(
  (traits, trait) => traits | trait,
);

/** Country group and level of education in one number. Those born to two immigrants count in their mother's group. */
export function traitOf(columns: Columns<typeof traitAttributes, []>, row: number): number {
  const code = columns.background[row];
  return (code > COUNTRY_GROUPS ? code - COUNTRY_GROUPS : code) * LEVELS + LEVEL_OF[columns.completedEducation[row]];
}

/** The traits that a woman looks for, in order. She gives up the same education first, and then the same group. */
export function wishesOf(trait: number, sameGroup: boolean, sameEducation: boolean): number[] {
  const level = trait % LEVELS;
  const group = sameGroup ? OF_FIRST_GROUP << (trait - level) : ANY_TRAIT;
  const wishes = [ANY_TRAIT];
  if (sameGroup) wishes.unshift(group);
  if (sameEducation) wishes.unshift(group & (OF_FIRST_LEVEL << level));
  return wishes;
}

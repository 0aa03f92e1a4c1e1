import type { Attribute } from "../../engine/index.js";
import type { Persons } from "../../model/register/register.js";
import { SEXES } from "../../projection/dimensions.js";

/** What is wrong with a link from `id` to `other` in any year, as the end of a sentence about the link. */
export function linkFault(
  { sex, olderBy, maySelf }: NonNullable<Attribute["link"]>,
  persons: Persons,
  id: number,
  other: number,
): string | undefined {
  if (other === id) return maySelf ? undefined : "which is the person's own id.";
  if (sex && SEXES[persons.sex[other]] !== sex) return `who is not ${sex}.`;
  const [born, otherBorn] = [persons.birthYear[id], persons.birthYear[other]];
  if (olderBy === undefined || born - otherBorn >= olderBy) return undefined;
  return `who was born in ${otherBorn}, but must have been born by ${born - olderBy}.`;
}

import type { Change } from "../records/change.js";
import { oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";

export const FAMILY_COLUMNS = ["partner", "livesWith", "mother"] as const;

type Member = Person<(typeof FAMILY_COLUMNS)[number]>;

export const ADULT = 18;

/** The ids of those who migrate together. A child with no adult left has a family with no adults, and cannot move. */
export interface Family {
  readonly adults: number[];
  readonly dependants: number[];
}

function carerOf(person: Member): number {
  if (person.age >= ADULT || person.partner) return 0;
  return person.livesWith || (person.age === 0 ? person.mother : 0);
}

function adultOf(person: Member): Member | undefined {
  if (!carerOf(person)) return person;
  const named = person.linked(carerOf(person));
  const carer = named?.status === "dead" ? named.linked(named.partner) : named;
  return carer?.status === person.status && carer.age > person.age ? adultOf(carer) : undefined;
}

/** The harness's own reading of docs/households.md: each living person's family before the step, but for the single. */
export const familyById = oncePerStep((change: Change): ReadonlyMap<number, Family> => {
  const families = new Map<number, Family>();
  const familyOf = (adult: Member): Family => {
    const known = families.get(adult.id);
    if (known) return known;
    const isCouple = adult.linked(adult.partner)?.status === adult.status;
    const family = { adults: isCouple ? [adult.id, adult.partner] : [adult.id], dependants: [] };
    for (const id of family.adults) families.set(id, family);
    return family;
  };
  const join = (person: Member): void => {
    if (person.partner) familyOf(person);
    if (!carerOf(person)) return;
    const adult = adultOf(person);
    const family = adult ? familyOf(adult) : { adults: [], dependants: [] as number[] };
    family.dependants.push(person.id);
    families.set(person.id, family);
  };
  change.before.visit("resident", join);
  change.before.visit("abroad", join);
  return families;
});

export const familiesIn = (change: Change): Set<Family> => new Set(familyById(change).values());

export const isAlone = ({ id }: Person, change: Change): boolean => !familyById(change).has(id);

export const hasMoved = (id: number, { before, after }: Change): boolean => before.cohortOf(id) !== after.cohortOf(id);

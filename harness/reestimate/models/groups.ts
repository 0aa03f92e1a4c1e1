import { BACKGROUNDS, isImmigrant, LONGEST_RESIDENCE } from "../demography/schedule.js";
import type { Covariates } from "../records/covariates.js";
import type { Person } from "../records/person.js";

export const GROUP_COLUMNS = ["background", "firstImmigrationYear"] as const;

type Grouped = Person<(typeof GROUP_COLUMNS)[number]>;

/** At the end of the year, counted from the first immigration. */
export function yearsOfResidence(person: Grouped): number {
  return isImmigrant(person.background) ? person.year - person.firstImmigrationYear : 0;
}

export const background = { labels: BACKGROUNDS, of: (person: Grouped): number => person.background };

/** The covariates that place a person in one of the projection's groups. */
export const GROUP_COVARIATES: Covariates<(typeof GROUP_COLUMNS)[number]> = {
  background,
  years_of_residence: { most: LONGEST_RESIDENCE, of: yearsOfResidence },
};

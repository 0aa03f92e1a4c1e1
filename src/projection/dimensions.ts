/** The dimensions of the national projection (Knudsen 2015, section 3.3). Age is age at the end of the year. */

/** Nobody is older than 119 at the end of a year: those who would turn 120 die in it. */
export const OLDEST_AGE = 120;
export const AGES = OLDEST_AGE + 1;

export const SEXES = ["male", "female"] as const;
export type Sex = (typeof SEXES)[number];

/** A schedule by sex and age is one array: the men at ages 0-120, then the women. */
export const SEX_AGES = SEXES.length * AGES;

export function sexAge(sex: Sex, age: number): number {
  return sex === "male" ? age : AGES + age;
}

/**
 * Immigrant category (innvandringskategori) and country group (landgruppe) in one code. `norwegian_born` means born in
 * the country to two immigrants. Country group 1 is Western Europe, the USA, Canada, Australia and New Zealand; 2 is
 * the eastern members of the EU; 3 is the rest of the world.
 */
export const BACKGROUNDS = [
  "rest_of_population",
  "immigrant_1",
  "immigrant_2",
  "immigrant_3",
  "norwegian_born_1",
  "norwegian_born_2",
  "norwegian_born_3",
] as const;

export const REST_OF_POPULATION = 0;
export const COUNTRY_GROUPS = 3;

export function isImmigrant(background: number): boolean {
  return background >= 1 && background <= COUNTRY_GROUPS;
}

/** The background of the child of an immigrant woman and an immigrant man: it takes the mother's country group. */
export function bornToImmigrants(mothersBackground: number): number {
  return mothersBackground + COUNTRY_GROUPS;
}

/** Years of residence (botid) count from the first immigration. The last value stands for that many or more. */
export const LONGEST_RESIDENCE = 30;

/** A group is a background and, for immigrants, the years of residence. */
export interface Group {
  readonly background: number;
  readonly yearsOfResidence: number;
}

export const GROUPS: readonly Group[] = BACKGROUNDS.flatMap((_, background) =>
  Array.from({ length: isImmigrant(background) ? LONGEST_RESIDENCE + 1 : 1 }, (_, yearsOfResidence) => ({
    background,
    yearsOfResidence,
  })),
);

const FIRST_GROUP = Uint8Array.from(BACKGROUNDS, (_, code) => GROUPS.findIndex((group) => group.background === code));

/** The index in GROUPS. Years of residence are ignored for those born in the country. */
export function groupOf(background: number, yearsOfResidence: number): number {
  return FIRST_GROUP[background] + (isImmigrant(background) ? Math.min(yearsOfResidence, LONGEST_RESIDENCE) : 0);
}

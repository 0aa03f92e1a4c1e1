import { type Covariates, NO_YES } from "../../records/covariates.js";
import type { Person } from "../../records/person.js";
import { education } from "../education/covariates.js";
import { background } from "../groups.js";
import { latest_benefit, retired, sector } from "./covariates.js";
import type { Law } from "./law.js";

export const COLUMNS = [
  ...(["oldAgePensionYear", "earlyRetirementYear", "retirementYear", "pensionDegree", "postponement"] as const),
  ...([
    "completedEducation",
    "sector",
    "background",
    "firstImmigrationYear",
    "benefitBeforePension",
    "earlyTest",
  ] as const),
] as const;
export type Name = (typeof COLUMNS)[number];

export const NOT_DRAWN = 255;

/** A person's columns and age, which need not be those of anyone in the store. */
export type Senior = Pick<Person<Name>, Name | "age" | "year" | "status">;

export interface Decision {
  readonly name: string;
  /** The column that holds the year in which it was taken. */
  readonly column: "earlyRetirementYear" | "oldAgePensionYear" | "retirementYear";
  isOpen(person: Senior, law: Law): boolean;
}

const hasNothing = (person: Senior): boolean =>
  person.oldAgePensionYear === 0 && person.earlyRetirementYear === 0 && person.benefitBeforePension <= 1;

export const DECISIONS: readonly Decision[] = [
  {
    name: "early",
    column: "earlyRetirementYear",
    isOpen: (person, law) =>
      person.age >= law.afpAge(person.year) &&
      person.age < law.pensionAge(person.year) &&
      person.status === "resident" &&
      person.retirementYear === 0 &&
      hasNothing(person) &&
      law.hasOldAfp(person.year, person.age, person.sector),
  },
  {
    name: "withdrawal",
    column: "oldAgePensionYear",
    isOpen: (person, law) => person.age >= law.earliestAge(person.year) && hasNothing(person),
  },
  {
    name: "stop",
    column: "retirementYear",
    isOpen: (person, law) => person.age >= law.firstStop && person.retirementYear === 0,
  },
];

export function mustDraw(person: Senior, law: Law): boolean {
  if (person.oldAgePensionYear > 0) return false;
  return person.age >= (hasNothing(person) ? law.latestAge(person.year) : law.pensionAge(person.year));
}

export function covariatesUnder(law: Law): Covariates<Name> {
  return {
    early_test: { labels: ["unknown", "failed", "passed"], of: (person) => person.earlyTest },
    education,
    sector,
    background,
    latest_benefit,
    retired,
    schedule_age: {
      most: 120,
      of: ({ age, postponement }) => age - (postponement === NOT_DRAWN ? 0 : postponement),
    },
    old_afp: { labels: NO_YES, of: (person) => law.hasOldAfp(person.year, person.age, person.sector) },
    pension: {
      labels: ["none", "early_retirement", "old_age"],
      of: (person) => (person.oldAgePensionYear > 0 ? 2 : person.earlyRetirementYear > 0),
    },
  };
}

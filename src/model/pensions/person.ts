import { type Cohort, type CohortContext, type Columns, type Directory, NO_ROW, NOBODY } from "../../engine/index.js";
import type { CohortRules, Rules } from "../../rules/index.js";
import { maritalStatus, partner, spouse, unionYear, WIDOWED } from "../couples/attributes.js";
import {
  benefitBeforePension,
  DISABLED,
  degreeBeforePension,
  disabilityStatus,
  disabilityYear,
} from "../disability/attributes.js";
import { labourIncome } from "../earnings/attributes.js";
import { children, father, mother, youngestChildYear } from "../fertility/attributes.js";
import { working } from "../labour/attributes.js";
import { background, emigrationYear, firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { deathYear } from "../mortality/attributes.js";
import { entryYear } from "../population/attributes.js";
import { sector } from "../sector/attributes.js";
import type { Account } from "./account.js";
import { SHARED_ATTRIBUTES } from "./attributes.js";
import { CHOICE_ATTRIBUTES } from "./choices.js";
import type { PensionSystem } from "./systems.js";

/** What pensions need of the life course. */
export const PERSON_ATTRIBUTES = [
  ...SHARED_ATTRIBUTES,
  ...CHOICE_ATTRIBUTES,
  ...[maritalStatus, partner, spouse, unionYear, children, father, mother, youngestChildYear, deathYear],
  ...[background, entryYear, firstImmigrationYear, immigrationYear, emigrationYear],
  ...[disabilityStatus, disabilityYear, benefitBeforePension, degreeBeforePension, sector, working, labourIncome],
] as const;

export type Person = Columns<typeof PERSON_ATTRIBUTES, []>;

/** One cohort in one year under one system: all that is the same for each of its persons. */
export interface Scope {
  readonly system: PensionSystem;
  readonly year: number;
  readonly cohort: Cohort;
  readonly rules: Rules;
  readonly cohortRules: CohortRules;
  readonly account: Account;
  readonly person: Person;
  readonly people: Directory;
  /** What the model's money is multiplied by to give kroner of this year. */
  readonly toKroner: number;
}

export function scopeOf(system: PensionSystem, { year, cohort, columns, people }: CohortContext<Person>): Scope {
  const rules = system.law.inYear(year);
  return {
    system,
    year,
    cohort,
    rules,
    cohortRules: system.law.forCohort(cohort.birthYear),
    account: system.attributes.accountIn(columns),
    person: columns,
    people,
    toKroner: rules.g / system.priceBase.basicAmount,
  };
}

/** Whether the person has disability benefit, or had it up to the pension age. */
export const isOrWasDisabled = (person: Person, row: number): boolean => person.benefitBeforePension[row] === DISABLED;

/** This holds for the year's dead too, whose cohort no longer says where they lived. */
export function livesAbroad(
  person: Columns<[typeof emigrationYear, typeof immigrationYear], []>,
  row: number,
): boolean {
  return person.emigrationYear[row] > person.immigrationYear[row];
}

/** The row of a widow's or widower's late spouse, or NO_ROW. A new partner ends the survivor's rights. */
export function lateSpouseOf({ person, people }: Scope, row: number): number {
  return person.maritalStatus[row] === WIDOWED && person.partner[row] === NOBODY
    ? people.rowOf(person.spouse[row])
    : NO_ROW;
}

import type { Month } from "../book/figure.js";
import type { CohortRules, Kroner, Rules } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { isFullyExported } from "../insurance.js";
import type { Longevity } from "../old-age/longevity.js";
import type { Description, Employer } from "./description.js";
import { earnings, residenceYears } from "./history.js";
import type { Sheet } from "./sheet.js";

/** One person in the month that is calculated. */
export interface Situation {
  readonly sheet: Sheet;
  readonly person: Description;
  readonly cohort: CohortRules;
  readonly longevity: Longevity;
  readonly month: Month;
  /** A code of PARTNERS. */
  readonly partner: number;
  readonly partnerEarnings: Kroner;
}

export function onScrap(situation: Situation): Situation {
  const sheet = situation.sheet.scrap();
  return { ...situation, sheet, cohort: sheet.forCohort(situation.cohort.birthYear) };
}

export function isExportLimited({ person }: Situation, rules: Rules): boolean {
  return person.abroad === "other" && !isFullyExported(residenceYears(person, Number.POSITIVE_INFINITY, rules), rules);
}

/** The employer in a year with earnings. */
export function employerIn({ sheet, person }: Situation, year: number): Employer | undefined {
  return earnings(sheet, person, year) > 0 ? person.employer.get(year) : undefined;
}

/** The employer in the year of `month`, or else in the year before. */
export const lastEmployer = (situation: Situation, month: Month): Employer | undefined =>
  employerIn(situation, yearOf(month)) ?? employerIn(situation, yearOf(month) - 1);

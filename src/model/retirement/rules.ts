import { YEAR } from "../../projection/defaults/cells.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { isPublic, PRIVATE_WITH_AFP, SECTORS } from "../sector/attributes.js";
import { AgeLimits, POSSIBLE_AGES } from "./age-limits.js";

export interface RetirementRules {
  readonly limits: AgeLimits;
  /** The ages at which work can stop for good. Nobody works beyond the second. */
  readonly stoppingAges: readonly [number, number];
  /** The youngest and oldest age at which anything is decided, in any year. */
  readonly ages: readonly [number, number];
  /** By sector: 1 where the old AFP, an early pension that rules out the old-age pension, is open to a cohort. */
  oldAfpSectors(year: number, birthYear: number): number[];
}

export function retirementRules(files: ParameterFiles): RetirementRules {
  const limits = new AgeLimits(files);
  const rules = files.figures("retirement/rules.csv", {
    first_retirement_age: [POSSIBLE_AGES.least, 70],
    last_retirement_age: [70, POSSIBLE_AGES.most],
    last_year_of_old_private_afp: [YEAR.least, YEAR.most],
    last_cohort_of_old_public_afp: [YEAR.least, YEAR.most],
  });
  return {
    limits,
    stoppingAges: [rules.first_retirement_age, rules.last_retirement_age],
    ages: [
      Math.min(rules.first_retirement_age, ...limits.all.flatMap(({ earliestAge, afpAge }) => [earliestAge, afpAge])),
      Math.max(rules.last_retirement_age, ...limits.all.map(({ latestAge }) => latestAge)),
    ],
    oldAfpSectors(year, birthYear) {
      const exists = Number.isFinite(limits.in(year).afpAge);
      const inPrivate = exists && year <= rules.last_year_of_old_private_afp;
      const inPublic = exists && birthYear <= rules.last_cohort_of_old_public_afp;
      return SECTORS.map((_, code) => Number(isPublic(code) ? inPublic : code === PRIVATE_WITH_AFP && inPrivate));
    },
  };
}

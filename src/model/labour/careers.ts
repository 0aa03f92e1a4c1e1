import type { CohortContext, Columns } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { labourIncome } from "../earnings/attributes.js";
import { CONTINUING, studyStatus } from "../education/attributes.js";
import { firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { WORKING_AGES } from "./at-risk.js";
import { seniority, stableCareer, working, yearsOutOfWork } from "./attributes.js";

export const CAREER_READS = [working, labourIncome, studyStatus, firstImmigrationYear, immigrationYear] as const;
export const CAREER_WRITES = [stableCareer, yearsOutOfWork, seniority] as const;

type Context = CohortContext<Columns<typeof CAREER_READS, typeof CAREER_WRITES>>;

export interface Careers {
  /** The age from which every year counts towards a stable career. */
  readonly stableFrom: number;
  /** Makes up the career before the base year from that year's work and income, with no randomness. */
  assumePast(context: Context, incomesKnown: boolean): void;
  /** Adds the year to each person's career. */
  addYear(context: Context): void;
}

export function careersOf(files: ParameterFiles, basicAmount: number): Careers {
  const figures = files.figures("labour/careers.csv", {
    stable_from_age: WORKING_AGES,
    past_first_working_age: WORKING_AGES,
    past_share_worked_if_not_working: [0, 1],
    past_years_out_of_work: [0, 60],
    past_stable_income: [0, 100],
  });
  const stableFrom = figures.stable_from_age;

  function assumePast({ cohort, columns, year }: Context, incomesKnown: boolean): void {
    const { age } = cohort;
    const yearsOut = Math.min(figures.past_years_out_of_work, age - WORKING_AGES[0]);
    for (let row = cohort.start; row < cohort.end; row++) {
      const arrivalAge = age - Math.min(age, year - columns.firstImmigrationYear[row]);
      const years = Math.max(0, Math.min(age, WORKING_AGES[1]) - Math.max(figures.past_first_working_age, arrivalAge));
      const works = columns.working[row] === 1;
      const occasional = Math.round(years * figures.past_share_worked_if_not_working);
      columns.seniority[row] = works ? years : Math.min(occasional, age - WORKING_AGES[0] - yearsOut);
      columns.yearsOutOfWork[row] = works ? 0 : yearsOut;
      const established = incomesKnown ? columns.labourIncome[row] >= figures.past_stable_income * basicAmount : works;
      const steady = (established || isStudent(columns.studyStatus[row])) && arrivalAge <= stableFrom;
      columns.stableCareer[row] = age <= stableFrom || steady ? 1 : 0;
    }
  }

  function addYear({ cohort, columns, year }: Context): void {
    const { start, end, age } = cohort;
    const { working, seniority, yearsOutOfWork, stableCareer, studyStatus, immigrationYear } = columns;
    for (let row = start; row < end; row++) {
      seniority[row] += working[row];
      yearsOutOfWork[row] = (yearsOutOfWork[row] + 1) * (1 - working[row]);
    }
    if (age < stableFrom) return;
    if (cohort.status === "abroad") stableCareer.fill(0, start, end);
    for (let row = start; row < end; row++) {
      const wasHere = age === stableFrom || immigrationYear[row] !== year;
      stableCareer[row] &= +wasHere & (working[row] | +isStudent(studyStatus[row]));
    }
  }

  return { stableFrom, assumePast, addYear };
}

/** In education during the year, also if it ended then. */
function isStudent(status: number): boolean {
  return status >= CONTINUING;
}

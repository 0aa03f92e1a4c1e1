import { assessmentAllowance, assessmentBase, disabilityBase } from "../benefits/disability.js";
import type { Kroner, Rules } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { isPensionableAge } from "../insurance.js";
import { withCare, withConscription, withDisability, withUnemployment } from "../old-age/new-system.js";
import { disabilityPoints, type PointRecord, pensionPoints, pointRecord } from "../old-age/points.js";
import { range } from "../range.js";
import type { Career } from "./description.js";
import {
  ageIn,
  countedEarnings,
  disabilityGradeIn,
  incomesBefore,
  inKroner,
  isAssessedIn,
  isYoung,
  monthAtAge,
  onsetOf,
} from "./history.js";
import type { Sheet } from "./sheet.js";

/** The points and the accrual base that each year of a described life earns. */

function pensionableIncome(sheet: Sheet, career: Career, year: number, rules: Rules): Kroner {
  if (!isPensionableAge(ageIn(career, year), rules)) return 0;
  if (!isAssessedIn(career, year)) return countedEarnings(sheet, career, year);
  const [last, before, earliest] = incomesBefore(sheet, career, onsetOf(career));
  const allowance = assessmentAllowance(assessmentBase(last, before, earliest, rules), ageIn(career, year), rules);
  return countedEarnings(sheet, career, year) + allowance;
}

function caresIn(career: Career, year: number, rules: Rules): boolean {
  const age = ageIn(career, year);
  return career.care.has(year) && age >= rules.care.firstAge && age <= rules.care.lastAge;
}

const insuredYears = (sheet: Sheet, career: Career, lastYear: number): number[] =>
  range(yearOf(career.born), lastYear).filter((year) => sheet.law.inYear(year).insurance.inForce);

function assumedIncome(sheet: Sheet, career: Career, since: number, rules: Rules): Kroner {
  return disabilityBase(incomesBefore(sheet, career, since), rules, rules.points.assumedIncomeCeiling);
}

function pointsIn(sheet: Sheet, career: Career, year: number, futureFrom: number): number {
  const rules = sheet.inYear(Math.min(year, futureFrom));
  const earned =
    year < futureFrom
      ? pensionPoints(pensionableIncome(sheet, career, year, rules), caresIn(career, year, rules), rules)
      : 0;
  const afpYear = career.oldAfpAge ? yearOf(monthAtAge(career, career.oldAfpAge)) : Number.POSITIVE_INFINITY;
  const grade = year >= futureFrom ? 1 : disabilityGradeIn(career, year);
  if ((grade === 0 && year < afpYear) || ageIn(career, year) > rules.insurance.lastAge) return earned;
  const assumed = assumedIncome(sheet, career, Math.min(onsetOf(career), afpYear, futureFrom), rules);
  const young = isYoung(career, rules);
  const full = disabilityPoints(assumed, 1, young, rules);
  if (year >= afpYear) return Math.max(earned, full);
  return Math.max(earned, Math.min(earned + disabilityPoints(assumed, grade, young, rules), full));
}

export function pointsThrough(sheet: Sheet, career: Career, lastYear: number): Map<number, number> {
  const years = insuredYears(sheet, career, lastYear);
  return new Map(years.map((year) => [year, pointsIn(sheet, career, year, Number.POSITIVE_INFINITY)]));
}

/** The points of someone whose working life ends in `year`: with future points from then through the age of 66. */
export function projectedPoints(sheet: Sheet, career: Career, year: number, rules: Rules): PointRecord {
  const years = insuredYears(sheet, career, Math.max(year - 1, yearOf(career.born) + rules.insurance.lastAge));
  return pointRecord(
    years.map((each) => [each, pointsIn(sheet, career, each, year)]),
    rules,
  );
}

function baseIn(sheet: Sheet, career: Career, year: number): Kroner {
  const rules = sheet.inYear(year);
  const [benefit, months] = [
    inKroner(career.unemploymentBenefit.get(year), rules),
    career.conscriptionMonths.get(year),
  ];
  const grade = disabilityGradeIn(career, year);
  let base = pensionableIncome(sheet, career, year, rules);
  if (benefit > 0) base = withUnemployment(base, benefit, rules);
  if (months) base = withConscription(base, months, rules);
  if (grade > 0 && ageIn(career, year) <= sheet.forCohort(yearOf(career.born)).lastDisabledAccrualAge) {
    const assumed = disabilityBase(incomesBefore(sheet, career, onsetOf(career)), rules, rules.accrual.ceiling);
    base = withDisability(base, assumed, grade, isYoung(career, rules), rules);
  }
  return withCare(base, caresIn(career, year, rules), rules);
}

export function basesThrough(sheet: Sheet, career: Career, lastYear: number): Map<number, Kroner> {
  return new Map(insuredYears(sheet, career, lastYear).map((year) => [year, baseIn(sheet, career, year)]));
}

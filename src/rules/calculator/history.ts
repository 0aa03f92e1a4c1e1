import type { Month } from "../book/figure.js";
import type { Kroner, Rules } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { range } from "../range.js";
import type { Amount, Career } from "./description.js";
import type { Sheet } from "./sheet.js";

/** The ages, incomes and spells of a described life. */

const YEARS_LOOKED_BACK = 5;

/** A pension is paid from the month after an age is reached. */
export const monthAtAge = ({ born }: Career, age: number): Month => born + Math.round(age * 12) + 1;
export const ageOn = ({ born }: Career, month: Month): number => (month - born - 1) / 12;
export const ageIn = ({ born }: Career, year: number): number => year - yearOf(born);

export function inKroner(amount: Amount | undefined, { g }: Rules): Kroner {
  if (!amount) return 0;
  return "kroner" in amount ? amount.kroner : amount.basicAmounts * g;
}

export function earnings(sheet: Sheet, career: Career, year: number): Kroner {
  return inKroner(career.income.get(year), sheet.law.inYear(year));
}

/** Earnings as they count for rights, which an experiment can scale. */
export function countedEarnings(sheet: Sheet, career: Career, year: number): Kroner {
  const { incomeFactor, incomeFirstAge, incomeLastAge } = sheet.law.inYear(year).experiment;
  const age = ageIn(career, year);
  return earnings(sheet, career, year) * (age >= incomeFirstAge && age <= incomeLastAge ? incomeFactor : 1);
}

/** The five years before `year` in basic amounts, the latest first. */
export function incomesBefore(sheet: Sheet, career: Career, year: number): number[] {
  return range(year - YEARS_LOOKED_BACK, year - 1)
    .reverse()
    .map((then) => countedEarnings(sheet, career, then) / sheet.law.inYear(then).g);
}

/** The year in which ill health began. */
export const onsetOf = (career: Career): number =>
  career.workAssessment?.from ?? career.disability?.from ?? Number.POSITIVE_INFINITY;

export const isYoung = (career: Career, rules: Rules): boolean =>
  ageIn(career, onsetOf(career)) < rules.disability.youngBeforeAge;

export const isAssessedIn = ({ workAssessment: spell }: Career, year: number): boolean =>
  spell !== undefined && year >= spell.from && year <= spell.to;

export const disabilityGradeIn = ({ disability }: Career, year: number): number =>
  disability && year >= disability.from ? disability.grade : 0;

/** Years of residence from 16 through the age of 66, or through `lastYear` if that comes first. */
export function residenceYears(career: Career, lastYear: number, { insurance }: Rules): number {
  const birthYear = yearOf(career.born);
  return range(birthYear + insurance.firstAge, Math.min(lastYear, birthYear + insurance.lastAge)).filter(
    (year) => career.residence?.has(year) ?? true,
  ).length;
}

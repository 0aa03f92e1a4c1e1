import {
  assessmentAllowance,
  assessmentBase,
  childSupplement,
  disabilityBase,
  disabilityBenefit,
  disabilityMinimum,
  fullDisabilityBenefit,
  incomeBeforeDisability,
  incomeLimit,
} from "../benefits/disability.js";
import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { insuranceShare, withFutureTime } from "../insurance.js";
import { basicRate, SINGLE } from "../old-age/levels.js";
import { unreformedPension } from "../old-age/old-system.js";
import { supplementaryPension } from "../old-age/points.js";
import { pointsThrough, projectedPoints } from "./accrual.js";
import { ageIn, ageOn, earnings, incomesBefore, isAssessedIn, isYoung, onsetOf, residenceYears } from "./history.js";
import { isExportLimited, type Situation } from "./situation.js";

const byYear = (incomes: readonly number[], onset: number): Record<string, number> =>
  Object.fromEntries(incomes.map((income, back) => [onset - 1 - back, income]));

export function workAssessment({ sheet, person, month }: Situation, end: Month): Kroner {
  if (month >= end || !isAssessedIn(person, yearOf(month))) return 0;
  const [rules, onset] = [sheet.on(month), onsetOf(person)];
  const [last, before, earliest] = incomesBefore(sheet, person, onset);
  const base = sheet.step(
    "Base in G",
    assessmentBase(last, before, earliest, rules),
    "the larger of the last year and the mean of three, each up to the ceiling",
    "folketrygdloven § 11-19",
    byYear([last, before, earliest], onset),
  );
  return sheet.step(
    "Allowance",
    assessmentAllowance(base, ageOn(person, month), rules),
    "G × the larger of rate × base and the minimum",
    "folketrygdloven § 11-20",
    { G: rules.g },
  );
}

/** Disability benefit, or before 2015 disability pension. It ends when old-age pension begins, or at the normal age. */
export function disability(situation: Situation, end: Month): Kroner {
  const { sheet, person, cohort, month, partner } = situation;
  const year = yearOf(month);
  if (!person.disability || year < person.disability.from || month >= end || ageOn(person, month) >= cohort.normalAge)
    return 0;
  const [rules, onset, { from, grade }] = [sheet.on(month), onsetOf(person), person.disability];
  const years = isExportLimited(situation, rules)
    ? [...pointsThrough(sheet, person, onset - 1).values()].filter((points) => points > 0).length
    : withFutureTime(residenceYears(person, onset - 1, rules), ageIn(person, onset), rules);
  const insured = sheet.step(
    "Insurance share",
    insuranceShare(years, rules),
    "years of residence and future time / full years; abroad after short residence, only years with points",
    "folketrygdloven §§ 12-3, 12-12",
    { years },
  );
  if (!rules.disability.reformed) {
    const record = projectedPoints(sheet, person, from, rules);
    return sheet.step(
      "Disability pension",
      grade * unreformedPension(basicRate(partner, rules), supplementaryPension(record, cohort, rules), insured, rules),
      "grade × (basic + supplementary pension with future points + special supplement)",
      "folketrygdloven chapter 12 before 2015, as recalled and unverified",
      { G: rules.g, grade, ...record },
    );
  }
  const [incomes, single, young] = [incomesBefore(sheet, person, onset), partner === SINGLE, isYoung(person, rules)];
  const base = sheet.step(
    "Base",
    disabilityBase(incomes, rules),
    "G × the mean of the best years before onset, each up to the ceiling",
    "folketrygdloven § 12-11",
    { G: rules.g, ...byYear(incomes, onset) },
  );
  const minimum = disabilityMinimum(single, young && ageOn(person, month) >= rules.disability.youngFromAge, rules);
  const full = sheet.step(
    "Full benefit",
    fullDisabilityBenefit(base, minimum, insured, rules),
    "the larger of rate × base and the minimum, × insurance share",
    "folketrygdloven § 12-13",
    { minimum },
  );
  const before = sheet.step(
    "Income before disability",
    incomeBeforeDisability(disabilityBase(incomes, rules, Number.POSITIVE_INFINITY), single, young, rules),
    "the base without its ceiling, or the least that the law assumes",
    "folketrygdloven § 12-9",
  );
  const limit = sheet.step(
    "Income limit",
    incomeLimit(before, grade, year - from, rules),
    "income before × (1 − grade) + free amount",
    "folketrygdloven § 12-14",
    { grade },
  );
  const earned = earnings(sheet, person, year);
  const benefit = sheet.step(
    "After the earnings test",
    disabilityBenefit(full, grade, earned, before, limit, rules),
    "full benefit × grade − earnings above the limit × full benefit / income before",
    "folketrygdloven § 12-14",
    { earnings: earned },
  );
  const children = person.children.filter((born) => born <= year && year - born < rules.childSupplement.endAge).length;
  if (benefit === 0 || children === 0) return benefit;
  const income = benefit + earned + situation.partnerEarnings;
  return (
    benefit +
    sheet.step(
      "Child supplement",
      childSupplement(children, !single, income, insured, rules),
      "rate × G × insurance share × children − a share of income above the free amount",
      "folketrygdloven §§ 12-15, 12-16",
      { children, income },
    )
  );
}

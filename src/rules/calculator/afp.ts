import { adjustmentAmount, compensationSupplement, privateAfp, qualifiesForAfp } from "../afp/private.js";
import { oldAfp, previousIncome, publicAfp } from "../afp/public.js";
import { type Month, monthOf } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { insuranceShare, withFutureTime } from "../insurance.js";
import { basicRate } from "../old-age/levels.js";
import { balanceOn } from "../old-age/new-system.js";
import { unreformedPension } from "../old-age/old-system.js";
import { supplementaryPension } from "../old-age/points.js";
import { range } from "../range.js";
import { basesThrough, projectedPoints } from "./accrual.js";
import type { Employer } from "./description.js";
import { ageIn, ageOn, earnings, incomesBefore, monthAtAge, residenceYears } from "./history.js";
import { pensionGrowth } from "./in-payment.js";
import type { Situation } from "./situation.js";
import { employerIn, lastEmployer } from "./situation.js";

function qualifies(situation: Situation, employer: Employer, start: Month): boolean {
  const { sheet, person, cohort } = situation;
  const rules = sheet.on(start);
  const years = range(cohort.birthYear, cohort.birthYear + rules.afp.lastAccrualAge);
  const history = years.reduce((bits, year) => (bits << 1) | Number(employerIn(situation, year) === employer), 0);
  const passes = !person.disability && lastEmployer(situation, start) === employer && qualifiesForAfp(history, rules);
  return (
    sheet.step(
      "Qualifies (1 is yes)",
      Number(passes),
      "enough of the last years before 62 in the scheme, a job there at the start, and no disability benefit",
      "AFP-tilskottsloven §§ 4, 5, 8; lov om AFP for medlemmer av Statens pensjonskasse § 8",
    ) === 1
  );
}

/** Lifelong AFP in the month that it begins, for those who qualify. */
export function lifelongAfpAtStart(
  situation: Situation,
  start: Month,
): { employer: Employer; lifelong: Kroner; age: number } | undefined {
  const { sheet, person, cohort, longevity } = situation;
  const employer = lastEmployer(situation, start);
  if (person.oldAfpAge || employer === undefined || employer === "private") return undefined;
  const rules = sheet.on(start);
  const exists = employer === "public" ? cohort.publicReformed : rules.afp.privateReformed && cohort.privateAfpShare;
  if (!exists || !qualifies(situation, employer, start)) return undefined;
  const [{ birthYear }, age] = [cohort, Math.min(ageOn(person, start), rules.afp.latestAge)];
  // The last years are counted at once, although their tax is assessed only after the earliest start.
  const assessed = Math.max(start, monthOf(birthYear + rules.afp.lastAccrualAge + rules.accrual.delay, 1));
  const bases = basesThrough(sheet, person, birthYear + rules.afp.lastAccrualAge);
  const balance = sheet.step(
    "Balance earned through 61",
    (balanceOn(assessed, bases, sheet) * rules.g) / sheet.law.on(assessed).g,
    "as the pension balance",
    "folketrygdloven §§ 20-4 to 20-8",
  );
  if (employer === "public") {
    const divisor = longevity.divisor(birthYear, age);
    return {
      employer,
      age,
      lifelong: sheet.step(
        "Public AFP at the start",
        publicAfp(balance, divisor, rules),
        "balance × AFP rate / accrual rate / divisor",
        "lov om AFP for medlemmer av Statens pensjonskasse §§ 10-12",
        { divisor },
      ),
    };
  }
  const ratio = longevity.ratio(birthYear, age);
  const full = sheet.step(
    "Private AFP before adjustment",
    privateAfp(balance, ratio, cohort, rules),
    "cohort's share × AFP rate × balance / accrual rate / ratio number",
    "AFP-tilskottsloven §§ 6, 7",
    { ratio },
  );
  const adjustment =
    age < cohort.normalAge ? adjustmentAmount(longevity.table(birthYear), Math.round(age), cohort, rules) : 0;
  return {
    employer,
    age,
    lifelong: sheet.step(
      "Lifelong part at the start",
      Math.max(0, full - adjustment),
      "less the value of the supplement until 67, spread over life",
      "forskrift 2010-11-30-1496 § 3-3",
      { adjustment },
    ),
  };
}

export function lifelongAfp(situation: Situation, start: Month): Kroner {
  const { sheet, person, cohort, longevity, month } = situation;
  const first = month < start ? undefined : lifelongAfpAtStart(situation, start);
  if (!first) return 0;
  const { employer, lifelong, age } = first;
  if (employer === "public")
    return sheet.step(
      "Public AFP now",
      lifelong * pensionGrowth(situation, start, month),
      "indexed as old-age pension",
      "lov om AFP for medlemmer av Statens pensjonskasse § 12",
    );
  const [rules, index] = [sheet.on(start), sheet.economy.privateAfp];
  const now = sheet.step(
    "Lifelong part now",
    (lifelong * index.at(month)) / index.at(start),
    "indexed by wages less the deduction",
    "AFP-tilskottsloven § 7",
  );
  const wages = rules.g / sheet.law.inYear(rules.afp.compensationYear).g;
  const compensation = sheet.step(
    "Compensation supplement",
    compensationSupplement(lifelong, wages, longevity.table(cohort.birthYear), Math.round(age), cohort, rules),
    "the cohort's amount × wage growth to the start, adjusted for age and capped; not indexed",
    "AFP-tilskottsloven §§ 9-11",
    { wages },
  );
  const isEarly = ageOn(person, month) < cohort.normalAge;
  return (
    now +
    compensation +
    (isEarly
      ? sheet.step(
          "Supplement until 67",
          rules.afp.earlySupplement,
          "a fixed amount",
          "forskrift 2010-11-30-1496 § 3-1",
        )
      : 0)
  );
}

/** AFP as an early pension, for those whose sector and cohort still have it. It ends when old-age pension begins. */
export function earlyAfp(situation: Situation, end: Month): Kroner {
  const { sheet, person, cohort, month, partner } = situation;
  const start = person.oldAfpAge ? monthAtAge(person, person.oldAfpAge) : end;
  if (month < start || month >= end) return 0;
  const [rules, year, employer] = [sheet.on(month), yearOf(start), lastEmployer(situation, start)];
  const exists =
    employer === "public"
      ? !cohort.publicReformed
      : employer === "private_with_afp" && !sheet.on(start).afp.privateReformed;
  sheet.step(
    "The old scheme applies (1 is yes)",
    Number(exists),
    "in the public sector for the older cohorts, and in member firms before the reform",
    "lov om AFP for medlemmer av Statens pensjonskasse § 3",
  );
  if (!exists) return 0;
  const record = projectedPoints(sheet, person, year, rules);
  const insured = insuranceShare(
    withFutureTime(residenceYears(person, year - 1, rules), ageIn(person, year), rules),
    rules,
  );
  const pension = sheet.step(
    "Pension with future points",
    unreformedPension(basicRate(partner, rules), supplementaryPension(record, cohort, rules), insured, rules),
    "basic pension + supplementary pension + special supplement",
    "folketrygdloven §§ 3-2, 3-3, 3-8",
    { G: rules.g, ...record, insured },
  );
  const previous = sheet.step(
    "Previous income",
    previousIncome(incomesBefore(sheet, person, year - 1), rules),
    "G × the mean of the best of the five years before the last, rounded up",
    "forskrift 2010-11-30-1493 § 2",
  );
  const earned = yearOf(month) === year ? 0 : earnings(sheet, person, yearOf(month));
  return sheet.step(
    "Old AFP",
    oldAfp(pension, previous, earned, rules),
    "(pension, capped at a share of previous income, + AFP supplement) × (1 − earnings / previous income)",
    "lov om AFP for medlemmer av Statens pensjonskasse § 3; forskrift 2010-11-30-1493 § 3",
    { earnings: earned },
  );
}

import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { addOnAccrual, conditionalAccrual } from "../occupational/add-on.js";
import {
  adjustmentNumber,
  assumedBalance,
  coordinationAddition,
  grossPension,
  individualGuarantee,
  netPension,
  newSystemDeduction,
  oldSystemDeduction,
  serviceShare,
  supplement2011,
  transitionSupplement,
} from "../occupational/gross.js";
import { SINGLE } from "../old-age/levels.js";
import { pensionPoints } from "../old-age/points.js";
import { drawn } from "../old-age/withdrawal.js";
import { range } from "../range.js";
import { lifelongAfpAtStart } from "./afp.js";
import { ageIn, ageOn, countedEarnings, monthAtAge } from "./history.js";
import { pensionGrowth } from "./in-payment.js";
import { employerIn, lastEmployer, onScrap, type Situation } from "./situation.js";
import { newStock, oldStock } from "./stocks.js";

const ACT = "lov om Statens pensjonskasse";

function grossScheme(situation: Situation, start: Month, years: readonly number[]): Kroner {
  const { sheet, person, cohort, longevity } = situation;
  const [rules, age, { birthYear, normalAge }] = [sheet.on(start), ageOn(person, start), cohort];
  const left = person.oldAfpAge ? monthAtAge(person, person.oldAfpAge) : start;
  const deferred = cohort.publicReformed || lastEmployer(situation, left) !== "public";
  const service = sheet.step(
    "Service share",
    serviceShare(years.length, deferred ? normalAge - ageIn(person, years[0]) : undefined, rules),
    deferred ? "service / the service that was possible, within limits" : "service / full years",
    `${ACT} §§ 22, 23`,
    { years: years.length },
  );
  if (service === 0) return 0;
  const salary =
    rules.g *
    Math.max(...years.slice(-2).map((year) => countedEarnings(sheet, person, year) / sheet.law.inYear(year).g));
  const gross = sheet.step(
    "Gross pension",
    grossPension(salary, service, rules),
    "rate × the higher of the last two years' pay, raised with wages, × service share",
    `${ACT} §§ 14, 15, 22`,
    { salary },
  );
  const [ratio, divisor] = [longevity.ratio(birthYear, age), longevity.divisor(birthYear, age)];
  const adjustment = sheet.step(
    "Adjustment number",
    adjustmentNumber(ratio, divisor, (ratio * rules.gross.divisorUnit) / divisor, cohort, rules),
    "the ratio number and divisor / its unit, weighted by the cohort's shares",
    `${ACT} §§ 24, 24 a`,
    { ratio, divisor },
  );
  const single = { ...onScrap(situation), partner: SINGLE };
  const old = oldStock(single, start, start);
  const balances = newStock(single, start, start, assumedBalance(age, cohort, rules));
  const counted =
    old.finalPoints > 0 ? old.supplementary * Math.min(1, pensionPoints(salary, false, rules) / old.finalPoints) : 0;
  const oldDeduction = oldSystemDeduction(service, counted, old.supplement, ratio, rules);
  const [newDeduction, addition] = [
    newSystemDeduction(service, balances, divisor, rules),
    coordinationAddition(service, divisor, rules),
  ];
  const net = sheet.step(
    "After coordination",
    netPension(gross / adjustment, oldDeduction, newDeduction, addition, cohort),
    "gross / adjustment number − each chapter's deduction + addition, weighted by the cohort's shares",
    "samordningsloven §§ 23 to 24 c",
    { oldDeduction, newDeduction, addition },
  );
  const national =
    (1 - cohort.newSystemShare) * drawn(old.total, 1, ratio) + cohort.newSystemShare * drawn(balances, 1, divisor);
  const earlyYears = years.filter((year) => year < rules.gross.guaranteeYear).length;
  return (
    net +
    sheet.step(
      "Individual guarantee",
      individualGuarantee(gross, net + national, earlyYears / years.length, cohort),
      "cohort's share × (gross − net and national pension), if positive",
      `${ACT} §§ 24 b, 24 c`,
      { national, earlyYears },
    ) +
    sheet.step(
      "Supplement for service before 2011",
      supplement2011(salary, earlyYears, divisor, longevity.divisor(birthYear, normalAge), cohort, rules),
      "cohort's share × rate × salary × early service share × divisor at 67 / divisor",
      `${ACT} § 26 i`,
    )
  );
}

function addOnScheme(situation: Situation, start: Month, years: readonly number[]): Kroner {
  const { sheet, person, cohort, longevity } = situation;
  const [rules, age] = [sheet.on(start), ageOn(person, start)];
  const balanceOf = (accrual: typeof addOnAccrual, counted: readonly number[]): Kroner =>
    rules.g *
    counted.reduce(
      (sum, year) => sum + accrual(countedEarnings(sheet, person, year), sheet.inYear(year)) / sheet.law.inYear(year).g,
      0,
    );
  const [balance, divisor] = [balanceOf(addOnAccrual, years), longevity.divisor(cohort.birthYear, age)];
  const pension = sheet.step(
    "Add-on pension",
    drawn(balance, 1, divisor),
    "each year's rates × pay, raised with wages, / divisor",
    `${ACT} §§ 26 b, 26 c`,
    { years: years.length, balance, divisor },
  );
  if (lifelongAfpAtStart(onScrap(situation), start)) return pension;
  const conditional = balanceOf(
    conditionalAccrual,
    years.filter((year) => ageIn(person, year) <= rules.afp.lastAccrualAge),
  );
  const divisorBy70 = longevity.divisor(cohort.birthYear, Math.min(age, rules.afp.latestAge));
  return (
    pension +
    sheet.step(
      "Conditional pension",
      drawn(conditional, 1, divisorBy70),
      "for those without AFP: rate × pay through 61, raised with wages, / divisor",
      `${ACT} §§ 26 e, 26 f`,
      { balance: conditional, divisor: divisorBy70 },
    )
  );
}

/** It starts with the old-age pension, but for the cohorts of the gross scheme not before the normal age. */
export function publicPension(situation: Situation, oldAgeStart: Month): Kroner {
  const { sheet, person, cohort, month } = situation;
  const start = cohort.publicReformed ? oldAgeStart : Math.max(oldAgeStart, monthAtAge(person, cohort.normalAge));
  const years = range(cohort.birthYear, yearOf(start) - 1).filter((year) => employerIn(situation, year) === "public");
  if (month < start || years.length === 0) return 0;
  const firstAddOn = cohort.publicReformed ? sheet.on(start).addOn.firstYear : Number.POSITIVE_INFINITY;
  const [gross, addOn] = [years.filter((year) => year < firstAddOn), years.filter((year) => year >= firstAddOn)];
  const first =
    (gross.length > 0 ? grossScheme(situation, start, gross) : 0) +
    (addOn.length > 0 ? addOnScheme(situation, start, addOn) : 0);
  const now = sheet.step(
    "Public pension now",
    first * pensionGrowth(situation, start, month),
    "indexed as old-age pension",
    `${ACT} § 42`,
    { first },
  );
  const hasLeft = lastEmployer(situation, start) === "public" && !employerIn(situation, yearOf(start) + 1);
  if (!hasLeft || ageOn(person, month) >= cohort.normalAge) return now;
  return (
    now +
    sheet.step(
      "Transition supplement",
      transitionSupplement(gross.length, cohort, sheet.on(month)),
      "cohort's share × rate × G × service / full years, until 67",
      `${ACT} § 26 j`,
    )
  );
}

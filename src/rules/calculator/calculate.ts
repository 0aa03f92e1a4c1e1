import { inForce, type Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { coupleSupplement, partnerCode, SINGLE } from "../old-age/levels.js";
import type { Longevity } from "../old-age/longevity.js";
import { earlyAfp, lifelongAfp } from "./afp.js";
import { type Claim, claimOf } from "./claim.js";
import type { Description, Household } from "./description.js";
import { ageOn, disabilityGradeIn, earnings, monthAtAge } from "./history.js";
import { disability, workAssessment } from "./ill-health.js";
import { gradeOn } from "./in-payment.js";
import { oldAgePension } from "./old-age.js";
import { privatePension } from "./private-pension.js";
import { publicPension } from "./public-pension.js";
import type { CalculationItem, Sheet } from "./sheet.js";
import { onScrap, type Situation } from "./situation.js";
import { oldStock } from "./stocks.js";
import { childrensPension, survivorBenefit } from "./survivors.js";
import { incomeTaxOf, wealthTaxOf } from "./tax.js";

export interface PersonCalculation {
  readonly name: string;
  readonly items: readonly CalculationItem[];
  readonly earnings: Kroner;
  readonly capitalIncome: Kroner;
  /** Without the children's own pensions. */
  readonly benefits: Kroner;
  readonly taxes: Kroner;
  readonly afterTax: Kroner;
}

export interface Calculation {
  readonly year: number;
  readonly month: number;
  readonly basicAmount: Kroner;
  /** Whether the basic amount, and so every amount, rests on assumed growth. */
  readonly projected: boolean;
  readonly persons: readonly PersonCalculation[];
}

interface Pensioner {
  readonly situation: Situation;
  readonly claim: Claim;
  readonly pension: Kroner;
}

/** One spouse's part of what two on full pension lack of the level that they are assured together. */
function forCouple({ situation }: Pensioner, couple: readonly Pensioner[]): Kroner {
  const { sheet, cohort, month } = situation;
  const isFull = ({ situation: each, claim }: Pensioner): boolean =>
    gradeOn(claim, month) === 1 && ageOn(each.person, month) >= each.cohort.normalAge && !each.person.abroad;
  const rules = sheet.on(month);
  if (couple.length < 2 || cohort.newSystemShare === 1 || !couple.every(isFull) || !rules.basic.minimumLevels) return 0;
  const [first, second] = couple.map((each) => oldStock(onScrap(each.situation), each.claim.start, month).insured);
  const pensions = couple[0].pension + couple[1].pension;
  return sheet.step(
    "Supplement for couples",
    (1 - cohort.newSystemShare) * coupleSupplement(pensions, first, second, rules),
    "the old system's share × half of what both lack of two ordinary levels",
    "forskrift om alderspensjon § 5-4",
    { pensions },
  );
}

function complete(pensioner: Pensioner, couple: readonly Pensioner[], household: Household): PersonCalculation {
  const { situation, claim } = pensioner;
  const [{ sheet, person, month }, { start }] = [situation, claim];
  const oldAge = sheet.close("old_age", pensioner.pension + forCouple(pensioner, couple));
  const early = sheet.close("afp_old", earlyAfp(situation, start));
  const others =
    sheet.close("afp_lifelong", lifelongAfp(situation, start)) +
    sheet.close("public_occupational", publicPension(situation, start)) +
    sheet.close("private_occupational", privatePension(situation, start));
  const allowance = sheet.close("work_assessment", workAssessment(situation, start));
  const disabled = sheet.close("disability", disability(situation, start));
  const survivor = sheet.close("survivor", early + allowance + disabled > 0 ? 0 : survivorBenefit(situation, start));
  sheet.close("child", childrensPension(situation));

  // The benefits from before the reforms are pensions, and those that replaced them are taxed as wage.
  const isReformed = (scheme: "disability" | "survivor", at: Month = month): number =>
    sheet.law.on(at)[scheme].reformed;
  const asWage =
    allowance + disabled * isReformed("disability") + survivor * isReformed("survivor", person.lateSpouse?.died);
  const benefits = oldAge + early + others + allowance + disabled + survivor;
  const earned = earnings(sheet, person, yearOf(month));
  const income = {
    wage: earned + asWage,
    pension: benefits - asWage,
    pensionShare: early > 0 ? 1 : gradeOn(claim, month),
  };
  const taxes =
    sheet.close("income_tax", incomeTaxOf(situation, income, benefits)) +
    sheet.close("wealth_tax", wealthTaxOf(situation, household));
  const capitalIncome = person.capitalIncome + person.dividends;
  return {
    name: person.name,
    items: sheet.items,
    earnings: earned,
    capitalIncome,
    benefits,
    taxes,
    afterTax: earned + capitalIncome + benefits - taxes,
  };
}

/**
 * Each benefit at the yearly rate of one month, and the tax of a year at those rates. Without a month, it is the first
 * person's first with old-age pension.
 */
export function calculateHousehold(
  household: Household,
  blank: Sheet,
  longevityOf: (person: Description) => Longevity,
  given?: Month,
): Calculation {
  const alone = (person: Description, month: Month): Situation => {
    const sheet = blank.scrap();
    const cohort = sheet.forCohort(yearOf(person.born));
    return { sheet, person, cohort, longevity: longevityOf(person), month, partner: SINGLE, partnerEarnings: 0 };
  };
  const starts = household.map(
    (person) =>
      claimOf(alone(person, given ?? monthAtAge(person, blank.law.forCohort(yearOf(person.born)).normalAge))).start,
  );
  const month = given ?? starts[0];
  const [year, rules] = [yearOf(month), blank.law.on(month)];
  const pensioners = household.map((person, index): Pensioner => {
    let situation = alone(person, month);
    const other = household[1 - index];
    if (other) {
      const partnerEarnings = earnings(blank, other, year);
      const draws = month >= (other.oldAfpAge ? monthAtAge(other, other.oldAfpAge) : starts[1 - index]);
      const means = partnerEarnings + other.capitalIncome + other.dividends;
      situation = {
        ...situation,
        partnerEarnings,
        partner: partnerCode(draws, disabilityGradeIn(other, year) > 0, means, rules),
      };
    }
    const claim = claimOf(situation);
    return { situation, claim, pension: oldAgePension(situation, claim) };
  });
  return {
    year,
    month: (month % 12) + 1,
    basicAmount: rules.g,
    projected: rules.g !== inForce(blank.book["economy.basic_amount"], month).value,
    persons: pensioners.map((pensioner) => complete(pensioner, pensioners, household)),
  };
}

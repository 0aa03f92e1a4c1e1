import type { CohortRules, Kroner, Rules } from "../book/names.js";
import { accrual } from "../old-age/new-system.js";

/**
 * σ: service as a share of a full one. Someone who left before retiring needs the service that was possible, within
 * limits, and nothing vests before a few years (lov om Statens pensjonskasse §§ 22, 23).
 */
export function serviceShare(years: number, possibleYears: number | undefined, { gross }: Rules): number {
  if (possibleYears === undefined) return Math.min(1, years / gross.fullYears);
  const full = Math.min(gross.deferredFullYears, Math.max(gross.fullYears, possibleYears));
  return years < gross.vestingYears ? 0 : Math.min(1, years / full);
}

/** The gross pension (bruttopensjon) before adjustment and coordination. `salary` allows for part-time work. */
export function grossPension(salary: Kroner, service: number, { g, gross }: Rules): Kroner {
  return gross.rate * Math.min(salary, gross.ceiling * g) * service;
}

/**
 * The number that the gross pension is divided by from 67 (justeringstall), §§ 24 and 24 a. `leastRatio` is the ratio
 * number at the age where the divisor reaches its unit: the mixed cohorts may go that far below 1.
 */
export function adjustmentNumber(
  ratio: number,
  divisor: number,
  leastRatio: number,
  cohort: CohortRules,
  { gross }: Rules,
): number {
  const share = cohort.newSystemShare;
  const fromDivisor = divisor / gross.divisorUnit;
  if (share === 0) return Math.max(1, ratio);
  if (share === 1) return Math.max(1, fromDivisor);
  return (1 - share) * Math.max(ratio, leastRatio) + share * fromDivisor;
}

/** What coordination takes off for the old system (samordningsloven §§ 23, 24). `supplementary` is held to the scheme's salary. */
export function oldSystemDeduction(
  service: number,
  supplementary: Kroner,
  supplement: Kroner,
  ratio: number,
  { g, gross }: Rules,
): Kroner {
  return (service * (gross.basicDeduction * g + supplementary + Math.max(0, supplement))) / ratio;
}

/** What it takes off for the new system's balance and guarantee balance (samordningsloven § 24 a). */
export function newSystemDeduction(service: number, balances: Kroner, divisor: number, { gross }: Rules): Kroner {
  return (service * gross.balanceDeduction * balances) / divisor;
}

/** What coordination counts as still to be earned by someone who starts before the normal age (samordningsloven § 24 c). */
export function assumedBalance(age: number, cohort: CohortRules, rules: Rules): Kroner {
  return Math.max(0, cohort.normalAge - age) * accrual(rules.gross.assumedIncome * rules.g, rules);
}

export function coordinationAddition(service: number, divisor: number, { g, gross }: Rules): Kroner {
  return (service * gross.addition * g) / divisor;
}

/** The pension after coordination (samordning). Each chapter's deduction is held to its share of the gross (§ 24 b). */
export function netPension(
  adjusted: Kroner,
  oldDeduction: Kroner,
  newDeduction: Kroner,
  addition: Kroner,
  cohort: CohortRules,
): Kroner {
  const share = cohort.newSystemShare;
  return (1 - share) * Math.max(0, adjusted - oldDeduction) + share * (Math.max(0, adjusted - newDeduction) + addition);
}

/**
 * The individual guarantee: net and national pension together reach the unadjusted gross. Cohorts with only a share of
 * it get that for their service before 2011 (lov om Statens pensjonskasse §§ 24 b, 24 c).
 */
export function individualGuarantee(
  gross: Kroner,
  together: Kroner,
  earlyServiceShare: number,
  { guaranteeShare }: CohortRules,
): Kroner {
  return Math.max(0, gross - together) * (guaranteeShare === 1 ? 1 : guaranteeShare * earlyServiceShare);
}

/** The supplement for service before 2011, for the first cohorts of the add-on scheme (§ 26 i). */
export function supplement2011(
  salary: Kroner,
  earlyYears: number,
  divisor: number,
  divisorAt67: number,
  cohort: CohortRules,
  { gross }: Rules,
): Kroner {
  const service = Math.min(1, earlyYears / gross.fullYears);
  return (cohort.supplement2011Share * gross.supplement2011Rate * salary * service * divisorAt67) / divisor;
}

/** What those cohorts get until the normal age if they leave early (overgangstillegg), § 26 j. */
export function transitionSupplement(years: number, cohort: CohortRules, { g, gross }: Rules): Kroner {
  if (years < gross.transitionLeastYears) return 0;
  return cohort.transitionShare * gross.transitionAmount * g * Math.min(1, years / gross.transitionFullYears);
}

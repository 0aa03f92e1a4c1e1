import {
  adjustmentNumber,
  assumedBalance,
  coordinationAddition,
  drawn,
  grossPension,
  individualGuarantee,
  type Kroner,
  netPension,
  newSystemDeduction,
  oldSystemDeduction,
  pensionPoints,
  SINGLE,
  serviceShare,
  shortestPayout,
  supplement2011,
  transitionSupplement,
} from "../../../rules/index.js";
import { isPublic } from "../../sector/attributes.js";
import { PUBLIC_AFP } from "../account.js";
import { hasStoppedWork } from "../choices.js";
import { earnedPoints, THOUSANDTHS } from "../rights.js";
import { MID_YEAR, type Retirement, shareAfter } from "./retirement-scope.js";
import { newStock, ownSupplementary } from "./stocks.js";

/** The year's public occupational pension in basic amounts, for someone who draws old-age pension. */
export function publicPension(retirement: Retirement, row: number): number {
  const { scope, index } = retirement;
  const { account, person, cohort, cohortRules, year, rules } = scope;
  if (account.grossYears[row] === 0 && account.addOnBalance[row] === 0) return 0;
  const stayed = isPublic(person.sector[row]);
  if (account.publicStartYear[row] === 0) {
    // The gross scheme pays from the normal age, and not beside the job itself.
    const waits =
      !cohortRules.publicReformed &&
      (cohort.age < cohortRules.normalAge || (stayed && person.working[row] && !hasStoppedWork(person, row)));
    if (waits || cohort.status === "dead") return 0;
    account.publicStartYear[row] = year;
    account.publicInPayment[row] =
      (grossSchemePension(retirement, row, stayed) / rules.g + addOnPension(retirement, row)) / index;
  }
  const share = account.publicStartYear[row] === year ? MID_YEAR : 1;
  const early =
    stayed && hasStoppedWork(person, row) ? Math.max(0, share - shareAfter(scope, cohortRules.normalAge)) : 0;
  return (
    share * account.publicInPayment[row] * index +
    (early && (early * transitionSupplement(account.grossYears[row], cohortRules, rules)) / rules.g)
  );
}

function addOnPension(
  { scope: { account, cohortRules, cohort, rules }, longevity, divisorNow }: Retirement,
  row: number,
): number {
  if (account.addOnBalance[row] === 0) return 0;
  const conditional = account.afpScheme[row] === PUBLIC_AFP ? 0 : account.conditionalBalance[row];
  const divisorBy70 = longevity.divisor(cohortRules.birthYear, Math.min(cohort.age, rules.afp.latestAge));
  return drawn(account.addOnBalance[row], 1, divisorNow) + drawn(conditional, 1, divisorBy70);
}

/** The gross pension, adjusted for longevity and coordinated with the national pension as if both began now. */
function grossSchemePension(retirement: Retirement, row: number, stayed: boolean): Kroner {
  const { scope, ratioNow, divisorNow, divisorAt67 } = retirement;
  const { account, rules, cohortRules } = scope;
  const { g } = rules;
  const years = account.grossYears[row];
  const isDeferred = !stayed || cohortRules.publicReformed;
  const service = serviceShare(
    years,
    isDeferred ? cohortRules.normalAge - account.firstGrossAge[row] : undefined,
    rules,
  );
  if (service === 0) return 0;
  const salary = (account.grossSalary[row] / THOUSANDTHS) * g;
  const gross = grossPension(salary, service, rules);

  const supplementary = ownSupplementary(scope, row, rules) * g;
  const { finalPoints } = earnedPoints(account, row, rules);
  const counted =
    supplementary * (finalPoints > 0 ? Math.min(1, pensionPoints(salary, false, rules) / finalPoints) : 0);
  const supplement =
    (account.oldCounted[row] - Math.min(1, account.insuranceYears[row] / rules.insurance.fullYears)) * g -
    supplementary;
  const adjustment = adjustmentNumber(
    ratioNow,
    divisorNow,
    (ratioNow * rules.gross.divisorUnit) / divisorNow,
    cohortRules,
    rules,
  );
  const assumed = assumedBalance(scope.cohort.age, cohortRules, rules) / g;
  const balances =
    assumed > 0
      ? newStock(rules, SINGLE, account.balance[row] + assumed, account.insuranceYears[row], divisorAt67)
      : account.newCounted[row];
  const net = netPension(
    gross / adjustment,
    oldSystemDeduction(service, counted, supplement, ratioNow, rules),
    newSystemDeduction(service, balances * g, divisorNow, rules),
    coordinationAddition(service, divisorNow, rules),
    cohortRules,
  );
  const share = cohortRules.newSystemShare;
  const national =
    g *
    ((1 - share) * drawn(account.oldCounted[row], 1, ratioNow) + share * drawn(account.newCounted[row], 1, divisorNow));
  const earlyYears = account.earlyGrossYears[row];
  return (
    net +
    individualGuarantee(gross, net + national, earlyYears / years, cohortRules) +
    supplement2011(salary, earlyYears, divisorNow, divisorAt67, cohortRules, rules)
  );
}

/** The year's private occupational pension in basic amounts. It starts with the old-age pension. */
export function privatePension({ scope, longevity }: Retirement, row: number): number {
  const { account, person, cohort, rules } = scope;
  const capital = account.privateCapital[row];
  if (capital === 0) return 0;
  const startAge = account.startAge[row] / 12;
  const lifelong = person.lifelongPayout[row] === 1;
  account.payoutYears[row] ||= lifelong
    ? Math.max(1, Math.round(longevity.table(cohort.birthYear).expectancy(cohort.age)))
    : shortestPayout(capital * rules.g, Math.floor(startAge), rules);
  const ended = lifelong ? 0 : shareAfter(scope, startAge + account.payoutYears[row]);
  // Paying what is left over the years that are left gives the same as paying equal parts of the capital with its return.
  return ((shareAfter(scope, startAge) - ended) * capital) / account.payoutYears[row];
}

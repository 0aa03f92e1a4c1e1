import type { CohortRules, Kroner, Rules } from "../book/names.js";
import { between, rounded } from "../rounding.js";
import { greater, lesser, positive } from "../unbranched.js";

/** One year's pension points (pensjonspoeng), folketrygdloven §§ 3-13 and 3-16. `rules` are those of the year. */
export function pensionPoints(income: Kroner, cared: boolean, { g, points, care }: Rules): number {
  const amounts = income / g;
  const counted =
    lesser(amounts, points.fullCeiling) + between(amounts, points.fullCeiling, points.ceiling) / points.upperDivisor;
  return greater(rounded(positive(counted - points.threshold), 2), cared ? care.points : 0);
}

/** The points credited for a year of disability (folketrygdloven § 3-17). */
export function disabilityPoints(assumedIncome: Kroner, grade: number, young: boolean, rules: Rules): number {
  return rounded(
    greater(pensionPoints(assumedIncome, false, rules), young ? rules.points.youngDisabled : 0) * grade,
    2,
  );
}

/** What the supplementary pension needs of a working life. */
export interface PointRecord {
  /** Final points (sluttpoengtall). */
  finalPoints: number;
  /** The same, with each year held to the points that overcompensation covers. */
  coveredPoints: number;
  /** Years with points before the rate fell, and after. */
  earlyYears: number;
  lateYears: number;
}

/** The mean of the best years, given their sum (folketrygdloven § 3-11). */
export function finalPoints(sumOfBest: number, years: number, { supplementary }: Rules): number {
  return years > 0 ? rounded(sumOfBest / lesser(years, supplementary.bestYears), 2) : 0;
}

export function pointRecord(
  pointsByYear: Iterable<readonly [year: number, points: number]>,
  rules: Rules,
): PointRecord {
  const { bestYears, firstLateYear, overcompensatedPoints } = rules.supplementary;
  const years = [...pointsByYear].filter(([, points]) => points > 0);
  const best = years
    .map(([, points]) => points)
    .sort((a, b) => b - a)
    .slice(0, bestYears);
  const meanUpTo = (limit: number): number =>
    finalPoints(
      best.reduce((sum, points) => sum + Math.min(points, limit), 0),
      years.length,
      rules,
    );
  const earlyYears = years.filter(([year]) => year < firstLateYear).length;
  return {
    finalPoints: meanUpTo(Number.POSITIVE_INFINITY),
    coveredPoints: meanUpTo(overcompensatedPoints),
    earlyYears,
    lateYears: years.length - earlyYears,
  };
}

/** The late years that count when `fullYears` give a full pension. The early ones, at their higher rate, go first. */
export function countedLateYears({ earlyYears, lateYears }: PointRecord, fullYears: number): number {
  return lesser(lateYears, positive(fullYears - earlyYears));
}

/**
 * The supplementary pension (tilleggspensjon), folketrygdloven § 3-8. The oldest cohorts could not earn 40 years, and
 * need fewer for their first points (overkompensasjon, § 3-9).
 */
export function supplementaryPension(
  record: PointRecord,
  cohort: Pick<CohortRules, "overcompensationYears">,
  rules: Rules,
): Kroner {
  const { fullYears, leastYears } = rules.supplementary;
  if (record.earlyYears + record.lateYears < leastYears) return 0;
  const ordinary = accruedShare(record, fullYears, rules);
  const shortened = Math.min(fullYears, cohort.overcompensationYears);
  const extra = shortened < fullYears ? record.coveredPoints * (accruedShare(record, shortened, rules) - ordinary) : 0;
  return rules.g * (record.finalPoints * ordinary + extra);
}

function accruedShare(record: PointRecord, fullYears: number, { supplementary }: Rules): number {
  const early = supplementary.earlyRate * lesser(record.earlyYears, fullYears);
  return (early + supplementary.lateRate * countedLateYears(record, fullYears)) / fullYears;
}

import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { insuranceShare } from "../insurance.js";
import { basicRate, guaranteeLevel, minimumLevel } from "../old-age/levels.js";
import { balanceOn, guaranteeBalance } from "../old-age/new-system.js";
import { basicPension, basisSupplement, specialSupplement, withInheritedRights } from "../old-age/old-system.js";
import { pointRecord, supplementaryPension } from "../old-age/points.js";
import { basesThrough, pointsThrough } from "./accrual.js";
import { monthAtAge, residenceYears } from "./history.js";
import { isExportLimited, type Situation } from "./situation.js";
import { deceasedRights } from "./survivors.js";

/** What old-age pension is drawn from in month `at`, when it began in month `start`. */

export interface OldStock {
  readonly total: Kroner;
  readonly supplementary: Kroner;
  readonly supplement: Kroner;
  readonly finalPoints: number;
  readonly insured: number;
}

/** A minimum rate is that of the start, or of the normal age if that came first, and follows wages from then. */
function levelsAt({ sheet, person, cohort }: Situation, start: Month, at: Month): [fixed: Month, wages: number] {
  const fixed = Math.min(start, monthAtAge(person, cohort.normalAge));
  return [fixed, sheet.law.on(at).g / sheet.law.on(fixed).g];
}

export function oldStock(situation: Situation, start: Month, at: Month, inherits = false): OldStock {
  const { sheet, person, cohort, longevity, partner } = situation;
  const rules = { ...sheet.on(start), g: sheet.law.on(at).g };
  const points = pointsThrough(sheet, person, yearOf(at) - rules.accrual.delay);
  const record = pointRecord(points, rules);
  const earning = [...points].filter(([, value]) => value > 0);
  const { finalPoints, earlyYears, lateYears } = record;
  sheet.step(
    "Final points",
    finalPoints,
    "the mean of the best years' points",
    "folketrygdloven §§ 3-11, 3-13, 3-16, 3-17",
    Object.fromEntries(earning),
  );
  let supplementary = sheet.step(
    "Supplementary pension",
    supplementaryPension(record, cohort, rules),
    "G × final points × (early rate × early years + late rate × late years) / full years",
    "folketrygdloven §§ 3-8, 3-9",
    { G: rules.g, earlyYears, lateYears },
  );
  const limited = isExportLimited(situation, rules);
  const uncounted = earning.filter(
    ([year]) => residenceYears(person, year, rules) === residenceYears(person, year - 1, rules),
  );
  let years = limited ? earning.length : residenceYears(person, yearOf(at) - 1, rules) + uncounted.length;
  if (inherits && person.lateSpouse) {
    const late = deceasedRights(sheet, person.lateSpouse, rules);
    supplementary = sheet.step(
      "With inherited rights",
      withInheritedRights(supplementary, late.supplementary, rules),
      "the larger of one's own, and the inherited share of both",
      "folketrygdloven §§ 3-23, 19-16",
    );
    years = Math.max(years, late.years);
  }
  const insured = sheet.step(
    "Insurance share, old system",
    insuranceShare(years, rules),
    limited
      ? "years with points / full years, when living abroad after short residence"
      : "years of residence or with points / full years",
    "folketrygdloven §§ 3-2, 3-5, 19-3",
    { years },
  );
  const rate = basicRate(partner, sheet.on(situation.month));
  const basic = sheet.step(
    "Basic pension",
    basicPension(rate, insured, rules),
    "G × rate × insurance share",
    "folketrygdloven § 3-2",
    { G: rules.g, rate },
  );
  const result = (supplement: Kroner): OldStock => ({
    total: basic + supplementary + Math.max(0, supplement),
    supplementary,
    supplement,
    finalPoints,
    insured,
  });
  if (!cohort.reformed) {
    return result(
      sheet.step(
        "Special supplement",
        specialSupplement(supplementary, insured, sheet.on(at)),
        "rate × G × insurance share − supplementary pension, if positive",
        "folketrygdloven § 3-3",
      ),
    );
  }
  const [fixed, wages] = levelsAt(situation, start, at);
  const [level, ratioAt67] = [
    minimumLevel(partner, sheet.on(fixed)) * wages,
    longevity.ratio(cohort.birthYear, cohort.normalAge),
  ];
  return result(
    sheet.step(
      "Basis supplement",
      basisSupplement(basic + supplementary, level, insured, ratioAt67),
      "minimum level × insurance share × ratio number at 67 − basic and supplementary pension; not paid if negative",
      "folketrygdloven §§ 19-8, 19-9",
      { level, ratioAt67 },
    ),
  );
}

/** The balance with its guarantee. `assumed` is a further balance that coordination counts on. */
export function newStock(situation: Situation, start: Month, at: Month, assumed = 0): Kroner {
  const { sheet, person, cohort, longevity, partner } = situation;
  const rules = sheet.on(start);
  const bases = basesThrough(sheet, person, yearOf(at) - rules.accrual.delay);
  const balance =
    sheet.step(
      "Pension balance",
      balanceOn(at, bases, sheet),
      "rate × each year's base up to the ceiling, raised with wages",
      "folketrygdloven §§ 20-4 to 20-8, 20-18, 20-21",
      Object.fromEntries([...bases].filter(([, base]) => base > 0)),
    ) + assumed;
  const years = isExportLimited(situation, rules) ? 0 : residenceYears(person, yearOf(at) - 1, rules);
  const insured = sheet.step(
    "Insurance share, new system",
    insuranceShare(years, rules),
    "years of residence / full years; none when living abroad after short residence",
    "folketrygdloven § 20-10",
    { years },
  );
  const [fixed, wages] = levelsAt(situation, start, at);
  const [level, divisorAt67] = [
    guaranteeLevel(partner, sheet.on(fixed)) * wages,
    longevity.divisor(cohort.birthYear, cohort.normalAge),
  ];
  const guarantee = sheet.step(
    "Guarantee balance",
    guaranteeBalance(balance, level, insured, divisorAt67, rules),
    "guarantee rate × insurance share × divisor at 67 − offset × balance; not paid if negative",
    "folketrygdloven §§ 20-9, 20-11",
    { level, divisorAt67 },
  );
  return balance + Math.max(0, guarantee);
}

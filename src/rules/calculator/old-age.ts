import { monthOf } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { insuranceShare } from "../insurance.js";
import { pensionFloor } from "../old-age/levels.js";
import { accruedRightsRatio, accruedRightsSupplement } from "../old-age/new-system.js";
import { basicPension, shieldingSupplement } from "../old-age/old-system.js";
import { pointRecord, supplementaryPension } from "../old-age/points.js";
import { drawn } from "../old-age/withdrawal.js";
import { pointsThrough } from "./accrual.js";
import type { Claim } from "./claim.js";
import { ageOn, monthAtAge, residenceYears } from "./history.js";
import { followPension, gradeOn, pensionGrowth } from "./in-payment.js";
import { isExportLimited, onScrap, type Situation } from "./situation.js";
import { newStock, oldStock } from "./stocks.js";

const FOLLOWED = "indexed each May, with later accrual and any step to a full grade";

function oldSystem(situation: Situation, claim: Claim): Kroner {
  const { sheet, person, cohort, longevity, month } = situation;
  const [{ start, grade }, scrap, share] = [claim, onScrap(situation), 1 - cohort.newSystemShare];
  const stock = oldStock(situation, start, start).total;
  const ratio = longevity.ratio(cohort.birthYear, ageOn(person, start));
  sheet.step(
    "Old system at the start",
    share * drawn(stock, grade, ratio),
    "cohort's share × grade × (basic + supplementary + supplement) / ratio number",
    "folketrygdloven §§ 19-10, 19-15",
    { share, grade, ratio },
  );
  const follow = (inherits: boolean): Kroner =>
    share * followPension(situation, claim, "ratio", (at) => oldStock(scrap, start, at, inherits).total);
  const own = sheet.step(
    "Old system now",
    follow(false),
    FOLLOWED,
    "folketrygdloven §§ 19-12 to 19-14; forskrift om alderspensjon § 8-2",
  );
  const rules = sheet.on(month);
  let pension = own;
  if (person.disability && yearOf(month) >= cohort.shieldingFrom) {
    const ratioAt67 = longevity.ratio(cohort.birthYear, cohort.normalAge);
    pension += sheet.step(
      "Shielding",
      shieldingSupplement(cohort.shielding, person.disability.grade, own * ratioAt67, ratioAt67),
      "rate × disability grade × the old system's pension",
      "folketrygdloven § 19-9 a",
    );
  }
  if (person.lateSpouse && person.lateSpouse.died < month && !isExportLimited(situation, rules)) {
    oldStock(situation, start, start, true);
    const { frozenFrom, firstFrozenCohort } = rules.survivor;
    const frozen = yearOf(month) >= frozenFrom && cohort.birthYear >= firstFrozenCohort;
    const since = frozen ? pensionGrowth(situation, monthOf(frozenFrom, 1), month) : 1;
    pension += sheet.step(
      "Survivor's supplement",
      (follow(true) - own) / since,
      "what inherited rights add, without the indexation since it was frozen",
      "folketrygdloven § 19-16",
      { since },
    );
  }
  return pension;
}

function newSystem(situation: Situation, claim: Claim): Kroner {
  const { sheet, person, cohort, longevity } = situation;
  const [{ start, grade }, scrap, share] = [claim, onScrap(situation), cohort.newSystemShare];
  const stock = newStock(situation, start, start);
  const divisor = longevity.divisor(cohort.birthYear, ageOn(person, start));
  sheet.step(
    "New system at the start",
    share * drawn(stock, grade, divisor),
    "cohort's share × grade × (balance + guarantee balance) / divisor",
    "folketrygdloven §§ 20-14, 20-19",
    { share, grade, divisor },
  );
  const pension = share * followPension(situation, claim, "divisor", (at) => newStock(scrap, start, at));
  return sheet.step(
    "New system now",
    pension,
    FOLLOWED,
    "folketrygdloven §§ 20-16 to 20-18; forskrift om alderspensjon § 8-4",
  );
}

function guaranteeOfRights(situation: Situation): Kroner {
  const { sheet, person, cohort, longevity, month } = situation;
  const [scrap, at, { birthYear, normalAge, newSystemShare: share }] = [
    onScrap(situation),
    monthAtAge(person, cohort.normalAge),
    cohort,
  ];
  const lastYear = sheet.on(at).accrual.rightsGuaranteedTo;
  const then = { ...sheet.inYear(lastYear), g: sheet.law.on(at).g };
  const record = pointRecord(pointsThrough(scrap.sheet, person, lastYear), then);
  const insured = insuranceShare(residenceYears(person, lastYear, then), then);
  const guaranteed = basicPension(then.basic.coupleRate, insured, then) + supplementaryPension(record, cohort, then);
  const pensionAt67 =
    (1 - share) * drawn(oldStock(scrap, at, at).total, 1, longevity.ratio(birthYear, normalAge)) +
    share * drawn(newStock(scrap, at, at), 1, longevity.divisor(birthYear, normalAge));
  const ratio = accruedRightsRatio(birthYear, sheet.law);
  return sheet.step(
    "Guarantee of earlier rights",
    accruedRightsSupplement(guaranteed, ratio, pensionAt67) * pensionGrowth(situation, at, month),
    "the pension earned before the reform / ratio number − the pension at 67, if positive; indexed",
    "folketrygdloven § 20-20",
    { guaranteed, ratio, pensionAt67 },
  );
}

export function oldAgePension(situation: Situation, claim: Claim): Kroner {
  const { sheet, person, cohort, month, partner } = situation;
  if (month < claim.start) return 0;
  const share = cohort.newSystemShare;
  let pension = (share < 1 ? oldSystem(situation, claim) : 0) + (share > 0 ? newSystem(situation, claim) : 0);
  const { wornOutSupplement, earliestAge } = sheet.law.forCohort(cohort.birthYear);
  const works = [...person.income.keys()].some((year) => year > yearOf(claim.start));
  if (wornOutSupplement > 0 && ageOn(person, claim.start) < earliestAge + 1 && !works)
    pension += sheet.step(
      "Supplement for the worn-out",
      cohort.wornOutSupplement * sheet.on(month).g,
      "rate × G",
      "the job's own rule",
    );
  if (ageOn(person, month) < cohort.normalAge || gradeOn(claim, month) < 1) return pension;
  if (share > 0) pension += guaranteeOfRights(situation);
  const rules = sheet.on(month);
  if (isExportLimited(situation, rules)) return pension;
  const { insured } = oldStock(onScrap(situation), claim.start, month);
  const floor = pensionFloor(partner, insured, share, rules);
  return (
    pension +
    sheet.step(
      "Supplement up to the minimum",
      Math.max(0, floor - pension),
      "the two minimum rates weighted by the cohort's shares × insurance share − pension, if positive",
      "folketrygdloven §§ 19-14, 19-15, 20-18",
      { floor, pension },
    )
  );
}

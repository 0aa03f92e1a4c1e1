import type { Month } from "../book/figure.js";
import { SINGLE } from "../old-age/levels.js";
import { earlyWithdrawalThreshold, testedPension } from "../old-age/withdrawal.js";
import { lifelongAfpAtStart } from "./afp.js";
import { ageOn, monthAtAge } from "./history.js";
import { onScrap, type Situation } from "./situation.js";
import { newStock, oldStock } from "./stocks.js";

/** When old-age pension begins, and at what grade. */
export interface Claim {
  readonly start: Month;
  readonly grade: number;
  /** When a partial pension becomes full. */
  readonly fullFrom: Month;
}

/** What the pension has to spare over the threshold for an early start. */
function earlyMargin(situation: Situation, start: Month, grade: number): number {
  const { sheet, person, cohort, longevity } = situation;
  const single = { ...onScrap(situation), partner: SINGLE };
  const [age, { birthYear, normalAge, newSystemShare: share }] = [ageOn(person, start), cohort];
  const tested = (stock: number, kind: "ratio" | "divisor"): number =>
    testedPension(stock, grade, longevity[kind](birthYear, age), longevity[kind](birthYear, normalAge));
  const old = share < 1 ? (1 - share) * tested(oldStock(single, start, start).total, "ratio") : 0;
  const later = share > 0 ? share * tested(newStock(single, start, start), "divisor") : 0;
  const afp = lifelongAfpAtStart(single, start)?.lifelong ?? 0;
  const threshold = earlyWithdrawalThreshold(share, sheet.on(start));
  return sheet.step(
    "Early test, margin",
    old + later + afp - threshold,
    "a single person's pension, with what is not drawn counted from 67, + lifelong AFP − threshold; must not be negative",
    "folketrygdloven §§ 19-11, 19-15, 20-15",
    { age, pension: old + later, afp, threshold },
  );
}

/** A start that fails the early test is put off until the first month that passes, or the normal age. */
export function claimOf(situation: Situation): Claim {
  const { sheet, person, cohort } = situation;
  const { withdrawalAge, withdrawalShift } = sheet.law.forCohort(cohort.birthYear);
  const flexible = cohort.reformed && !person.disability && !person.oldAfpAge;
  const chosen = (person.withdrawal.age ?? cohort.normalAge) + withdrawalShift;
  const wanted = withdrawalAge || Math.max(chosen, flexible ? cohort.earliestAge : cohort.normalAge);
  const grade = withdrawalAge > 0 || !cohort.reformed ? 1 : person.withdrawal.grade;
  const [first, normal] = [monthAtAge(person, wanted), monthAtAge(person, cohort.normalAge)];
  let start = first;
  if (first < normal && earlyMargin(situation, first, grade) < 0) {
    do start++;
    while (start < normal && earlyMargin(onScrap(situation), start, grade) < 0);
  }
  sheet.step(
    "Age at the start",
    ageOn(person, start),
    "the age wanted, or the first after it that the rules allow; only those with no disability benefit or old AFP can start before 67",
    "folketrygdloven §§ 19-4, 19-10, 20-2, 20-14",
    { wanted: chosen, grade },
  );
  const { fullAge } = person.withdrawal;
  const fullFrom = fullAge === undefined ? Number.POSITIVE_INFINITY : Math.max(start, monthAtAge(person, fullAge));
  return grade === 1 || fullFrom === start ? { start, grade: 1, fullFrom: start } : { start, grade, fullFrom };
}

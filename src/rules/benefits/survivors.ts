import type { Kroner, Rules } from "../book/names.js";
import { unreformedPension } from "../old-age/old-system.js";

/** The income that causes no cut in a survivor's benefit. */
export function survivorFreeAmount({ g, survivor }: Rules): Kroner {
  return survivor.freeAmount * g;
}

/** The survivor's pension from before 2024 (gjenlevendepensjon), folketrygdloven §§ 3-23, 17 A-5 and 17 A-6. */
export function survivorPension(deceasedSupplementary: Kroner, insured: number, income: Kroner, rules: Rules): Kroner {
  const full = unreformedPension(1, rules.survivor.inheritedShare * deceasedSupplementary, insured, rules);
  return Math.max(0, full - rules.survivor.oldReduction * Math.max(0, income - survivorFreeAmount(rules)));
}

/** The income that the old pension is cut by: younger survivors are expected to earn something. */
export function expectedIncome(income: Kroner, age: number, { g, survivor }: Rules): Kroner {
  return age < survivor.expectedBelowAge ? Math.max(income, survivor.expectedIncome * g) : income;
}

/** The adjustment allowance from 2024 (omstillingsstønad) before any cut, folketrygdloven § 17-6. */
export function adjustmentAllowance(insured: number, { g, survivor }: Rules): Kroner {
  return survivor.allowance * g * insured;
}

/** Its cut at a yearly rate, for income that is earned over so many months (folketrygdloven § 17-9). */
export function allowanceReduction(income: Kroner, months: number, rules: Rules): Kroner {
  return rules.survivor.reduction * Math.max(0, (income * 12) / months - survivorFreeAmount(rules));
}

/** The pension of each of several children who have lost a parent, or both (barnepensjon), folketrygdloven § 18-5. */
export function childPension(
  children: number,
  deadParents: number,
  insured: number,
  { g, childPension }: Rules,
): Kroner {
  const shared = (childPension.first + childPension.further * (children - 1)) / children;
  return g * insured * (deadParents > 1 ? Math.max(shared, childPension.orphan) : shared);
}

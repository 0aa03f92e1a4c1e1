import type { Rules } from "./book/names.js";
import { lesser } from "./unbranched.js";

/** T: insurance time (trygdetid) as a share of a full one, or 0 where it gives no right (folketrygdloven §§ 3-2, 20-10). */
export function insuranceShare(years: number, { insurance }: Pick<Rules, "insurance">): number {
  return years < insurance.leastYears ? 0 : lesser(years, insurance.fullYears) / insurance.fullYears;
}

/** Insurance time with the future time of someone who is disabled or dies at `age` (folketrygdloven § 12-12). */
export function withFutureTime(years: number, age: number, { insurance }: Pick<Rules, "insurance">): number {
  const possible = Math.max(0, age - insurance.firstAge);
  const untilLastAge = Math.max(0, insurance.lastAge + 1 - age);
  const reduced = Math.max(0, insurance.fullYears - insurance.futureShare * possible);
  return years + (years < insurance.futureShare * possible ? Math.min(untilLastAge, reduced) : untilLastAge);
}

/** Whether residence has been long enough for all benefits to be paid abroad (folketrygdloven §§ 12-3, 19-3, 20-10). */
export function isFullyExported(years: number, { insurance }: Pick<Rules, "insurance">): boolean {
  return years >= insurance.exportYears;
}

export function isPensionableAge(age: number, { insurance }: Pick<Rules, "insurance">): boolean {
  return age >= insurance.firstIncomeAge && age <= insurance.lastIncomeAge;
}

/** Whether caring for a child of that age at the end of the year earns care credit (folketrygdloven §§ 3-16, 20-8). */
export function earnsCareCredit(age: number, childAge: number, { care }: Pick<Rules, "care">): boolean {
  return childAge < care.childAge && age >= care.firstAge && age <= care.lastAge;
}

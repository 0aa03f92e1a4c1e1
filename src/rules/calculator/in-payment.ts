import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { isMay, yearOf } from "../book/series.js";
import { firstIndexation } from "../indexation.js";
import { drawn, stockOf } from "../old-age/withdrawal.js";
import type { Claim } from "./claim.js";
import { ageOn } from "./history.js";
import type { Situation } from "./situation.js";

export const gradeOn = ({ start, grade, fullFrom }: Claim, month: Month): number =>
  month < start ? 0 : month < fullFrom ? grade : 1;

/** How far a pension in payment is indexed from one month to another. */
export const pensionGrowth = ({ sheet: { economy } }: Situation, from: Month, to: Month): number =>
  economy.pensions.at(to) / economy.pensions.at(from);

/**
 * Follows one chapter's pension from its start to the month calculated: indexation each May, later accrual each
 * January, and the step to a full grade. `stockOn` gives the whole stock as it would be if nothing had been drawn.
 */
export function followPension(
  situation: Situation,
  claim: Claim,
  kind: "ratio" | "divisor",
  stockOn: (month: Month) => Kroner,
): Kroner {
  const { sheet, person, cohort, longevity } = situation;
  const { basicAmount } = sheet.economy;
  const divisorOn = (month: Month): number => longevity[kind](cohort.birthYear, ageOn(person, month));
  const stock = stockOn(claim.start);
  let [pension, notDrawn] = [drawn(stock, claim.grade, divisorOn(claim.start)), stock * (1 - claim.grade)];
  for (let month = claim.start + 1; month <= situation.month; month++) {
    const grade = gradeOn(claim, month - 1);
    const wages = basicAmount.at(month) / basicAmount.at(month - 1) - 1;
    const growth = pensionGrowth(situation, month - 1, month) - 1;
    let months = 0;
    for (let back = 1; back <= 12; back++) months += gradeOn(claim, month - back);
    pension *= 1 + (isMay(month) ? firstIndexation(wages, growth, grade, months / 12) : growth);
    notDrawn *= 1 + wages;
    if (yearOf(month) > yearOf(month - 1)) notDrawn += stockOn(month) - stockOn(month - 1) * (1 + wages);
    if (month >= claim.fullFrom && notDrawn !== 0) {
      pension = drawn(stockOf(pension, notDrawn, divisorOn(month)), 1, divisorOn(month));
      notDrawn = 0;
    }
  }
  return pension;
}

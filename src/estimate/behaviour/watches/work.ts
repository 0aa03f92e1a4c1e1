import type { ParameterFiles } from "../../../model/coefficients/parameter-files.js";
import { priceBaseOf } from "../../../model/earnings/money.js";
import { hadRetired, WORKING_AGES } from "../../../model/labour/at-risk.js";
import type { Register } from "../../../model/register/register.js";
import { retirementRules } from "../../../model/retirement/rules.js";
import { isPrivate } from "../../../model/sector/attributes.js";
import { bySexAndAge, LEFT_OUT, type Watch } from "../watch.js";

/** Work has year effects in every year, since the shifts of the last aligned years are carried on. */
export function workWatch(files: ParameterFiles, { lastYears }: Register): Watch {
  const { basicAmount } = priceBaseOf(files);
  const [firstStoppingAge] = retirementRules(files).stoppingAges;
  return {
    files: ["labour/work.csv"],
    theme: "labour",
    cohorts: { ages: WORKING_AGES },
    stratum: bySexAndAge,
    outcome({ now, year, cohort }, row) {
      const isKnown = cohort.age < firstStoppingAge || year <= lastYears.retirement;
      return isKnown && !hadRetired(now.retirementYear[row], year)
        ? Number(now.labourIncome[row] >= basicAmount)
        : LEFT_OUT;
    },
  };
}

export const PRIVATE_PLAN_WATCHES: readonly Watch[] = [
  {
    files: ["pensions/premium-class.csv"],
    theme: "pensions",
    needs: ["sector", "labour"],
    cohorts: { ages: WORKING_AGES },
    outcome: ({ was, now }, row) =>
      was.premiumClass[row] === 0 && now.working[row] && isPrivate(now.sector[row])
        ? now.premiumClass[row] - 1
        : LEFT_OUT,
  },
  {
    files: ["pensions/lifelong-payout.csv"],
    theme: "pensions",
    needs: ["retirement"],
    cohorts: { ages: [60, 80] },
    outcome({ columns, now, year }, row) {
      columns.premiumClass[row] = now.premiumClass[row];
      return now.oldAgePensionYear[row] === year && now.premiumClass[row] > 0 ? now.lifelongPayout[row] : LEFT_OUT;
    },
  },
];

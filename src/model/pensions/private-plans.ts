import { defineChoice, defineEvent, LIVING, type Step } from "../../engine/index.js";
import { covariateOf } from "../coefficients/covariate.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { working } from "../labour/attributes.js";
import { isPrivate } from "../sector/attributes.js";
import { employerSector } from "../sector/covariates.js";
import { lifelongPayout, PREMIUM_CLASSES, premiumClass } from "./attributes.js";
import { CHOICE_ATTRIBUTES } from "./choices.js";

/**
 * The two draws of private occupational pensions. Each is made once for all pension systems, in a step of its own and
 * apart for residents and emigrants: the original's once were not, and gave results that could not be repeated (Manual S).
 */

export function premiumClasses(files: ParameterFiles): Step {
  const model = files.multinomial("pensions/premium-class.csv", PREMIUM_CLASSES, [employerSector]);
  return defineChoice({
    name: "pensions.premium_class",
    cohorts: { status: "resident", ages: [13, 75] },
    reads: [...model.reads, working],
    writes: [premiumClass],
    outcomes: PREMIUM_CLASSES,
    who({ cohort, columns }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.premiumClass[row] === 0 && columns.working[row] && isPrivate(columns.sector[row]))
          rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++) columns.premiumClass[rows[index]] = outcomes[index] + 1;
    },
  });
}

export function payoutPlans(files: ParameterFiles): Step {
  const model = files.logit("pensions/lifelong-payout.csv", [covariateOf(premiumClass, "premium")]);
  return defineEvent({
    name: "pensions.lifelong_payout",
    cohorts: { status: LIVING, ages: [60, 80] },
    reads: [...model.reads, ...CHOICE_ATTRIBUTES],
    writes: [lifelongPayout],
    who({ cohort, columns, year }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.oldAgePensionYear[row] === year && columns.premiumClass[row] > 0) rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (const row of rows) columns.lifelongPayout[row] = 1;
    },
  });
}

/** By premium class: the share of pay, and the further share of high pay. */
export interface PremiumRates {
  readonly ordinary: readonly number[];
  readonly upper: readonly number[];
}

export function premiumRates(files: ParameterFiles): PremiumRates {
  const share = [0, 1] as const;
  const rates = files.figures("pensions/premium-rates.csv", {
    least: share,
    middle: share,
    highest: share,
    least_upper: share,
    middle_upper: share,
    highest_upper: share,
  });
  return {
    ordinary: [0, ...PREMIUM_CLASSES.map((name) => rates[name])],
    upper: [0, ...PREMIUM_CLASSES.map((name) => rates[`${name}_upper`])],
  };
}

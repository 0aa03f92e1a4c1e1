import { type CohortContext, type Columns, defineEvent, LIVING, type Rows, type Step } from "../../engine/index.js";
import { covariateOf } from "../coefficients/covariate.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { benefitBeforePension, NO_BENEFIT } from "../disability/attributes.js";
import { latestBenefit } from "../disability/covariates.js";
import { completedEducation } from "../education/attributes.js";
import { educationLevel } from "../education/covariates.js";
import { background } from "../migration/attributes.js";
import { immigrantBackground } from "../migration/covariates.js";
import { sector } from "../sector/attributes.js";
import { employerSector } from "../sector/covariates.js";
import { earlyRetirementYear, earlyTest, oldAgePensionYear, postponement, retirementYear } from "./attributes.js";
import { coveredByOldAfp, pensionDrawn, scheduleAge, stoppedWork } from "./covariates.js";
import type { RetirementRules } from "./rules.js";

export const TRAITS = [completedEducation, sector, background, benefitBeforePension, postponement, earlyTest] as const;
export const DECIDED = [earlyRetirementYear, oldAgePensionYear, retirementYear] as const;

type Context = CohortContext<Columns<typeof TRAITS, typeof DECIDED>>;

/** An event that happens at most once. It stands apart from its step, since the base year's past is made with it too. */
export interface Decision {
  readonly name: string;
  who(context: Context, rows: Int32Array): number;
  probabilities(context: Context, rows: Rows, out: Float64Array): void;
  apply(context: Context, rows: Rows): void;
}

const SHARED = [educationLevel, employerSector] as const;

/** Residents who still have a job in a sector with the old AFP, and no other benefit, can leave work with it. */
function earlyRetirement(files: ParameterFiles, { limits, oldAfpSectors }: RetirementRules): Decision {
  return {
    name: "retirement.early",
    who({ cohort, columns, year }, rows) {
      const { afpAge, pensionAge } = limits.in(year);
      if (cohort.status !== "resident" || cohort.age < afpAge || cohort.age >= pensionAge) return 0;
      const covered = oldAfpSectors(year, cohort.birthYear);
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (!covered[columns.sector[row]] || columns.benefitBeforePension[row] > NO_BENEFIT) continue;
        if (columns.retirementYear[row] + columns.oldAgePensionYear[row] + columns.earlyRetirementYear[row] === 0)
          rows[count++] = row;
      }
      return count;
    },
    probabilities: files.logit("retirement/early.csv", SHARED).probabilities,
    apply({ columns, year }, rows) {
      for (const row of rows) {
        columns.earlyRetirementYear[row] = year;
        columns.retirementYear[row] = year;
      }
    },
  };
}

/** Drawing the old-age pension is open to those with no other benefit, in the country or abroad, in work or not. */
function withdrawal(files: ParameterFiles, rules: RetirementRules): Decision {
  const covariates = [
    ...SHARED,
    scheduleAge,
    coveredByOldAfp(rules),
    immigrantBackground,
    stoppedWork,
    covariateOf(earlyTest, "early_test"),
  ] as const;
  return {
    name: "retirement.withdrawal",
    who({ cohort, columns, year }, rows) {
      if (cohort.age < rules.limits.in(year).earliestAge) return 0;
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.oldAgePensionYear[row] > 0 || columns.earlyRetirementYear[row] > 0) continue;
        if (columns.benefitBeforePension[row] <= NO_BENEFIT) rows[count++] = row;
      }
      return count;
    },
    probabilities: files.logit("retirement/withdrawal.csv", covariates).probabilities,
    apply({ columns, year }, rows) {
      for (const row of rows) columns.oldAgePensionYear[row] = year;
    },
  };
}

function stoppingWork(files: ParameterFiles, { stoppingAges: [youngest] }: RetirementRules): Decision {
  return {
    name: "retirement.stop",
    who({ cohort, columns }, rows) {
      if (cohort.age < youngest) return 0;
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) if (columns.retirementYear[row] === 0) rows[count++] = row;
      return count;
    },
    probabilities: files.logit("retirement/stop.csv", [...SHARED, scheduleAge, pensionDrawn, latestBenefit])
      .probabilities,
    apply({ columns, year }, rows) {
      for (const row of rows) columns.retirementYear[row] = year;
    },
  };
}

/** In their order within a year. The pension comes first, since most who stop work do so with one. */
export function decisions(files: ParameterFiles, rules: RetirementRules): Decision[] {
  return [earlyRetirement(files, rules), withdrawal(files, rules), stoppingWork(files, rules)];
}

export function decisionStep(decision: Decision, { ages }: RetirementRules): Step {
  return defineEvent({ ...decision, cohorts: { status: LIVING, ages }, reads: TRAITS, writes: DECIDED });
}

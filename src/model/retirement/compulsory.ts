import { type CohortContext, type Columns, defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { benefitBeforePension, NO_BENEFIT } from "../disability/attributes.js";
import { earlyRetirementYear, FULL_PENSION, oldAgePensionYear, pensionDegree, retirementYear } from "./attributes.js";
import type { RetirementRules } from "./rules.js";

const READS = [benefitBeforePension, earlyRetirementYear] as const;
const WRITES = [oldAgePensionYear, pensionDegree, retirementYear] as const;

/**
 * What leaves no choice. At the pension age, those with a benefit or the old AFP go over to a full old-age pension. At
 * the last ages everyone draws in full and has stopped work, and so do immigrants who arrive older than that.
 */
export function applyAgeLimits(
  { limits, stoppingAges }: RetirementRules,
  { cohort: { age, start, end }, columns, year }: CohortContext<Columns<typeof READS, typeof WRITES>>,
): void {
  const { pensionAge, latestAge } = limits.in(year);
  if (age >= latestAge) columns.pensionDegree.fill(FULL_PENSION, start, end);
  if (age >= pensionAge) {
    for (let row = start; row < end; row++) {
      if (columns.oldAgePensionYear[row] > 0) continue;
      if (age < latestAge && columns.earlyRetirementYear[row] === 0 && columns.benefitBeforePension[row] <= NO_BENEFIT)
        continue;
      columns.oldAgePensionYear[row] = year;
      columns.pensionDegree[row] = FULL_PENSION;
    }
  }
  if (age < stoppingAges[1]) return;
  for (let row = start; row < end; row++) if (columns.retirementYear[row] === 0) columns.retirementYear[row] = year;
}

export function compulsory(rules: RetirementRules): Step {
  return defineUpdate({
    name: "retirement.compulsory",
    cohorts: { status: LIVING, ages: [rules.ages[0], OLDEST_AGE] },
    reads: READS,
    writes: WRITES,
    apply: (context) => applyAgeLimits(rules, context),
  });
}

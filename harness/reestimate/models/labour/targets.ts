import type { Sex } from "../../../../src/index.js";
import { rowsOf } from "../../files/behaviour.js";
import { periodOf } from "../../kinds/alignment.js";
import type { Settings } from "../../reestimation.js";
import { between, pointsOf } from "./curves.js";
import { sumOfTerms } from "./sum-of-terms.js";

export const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));

/** The base year is always aligned. */
export function lastAlignedYear(settings: Settings): number {
  return Math.max(settings.parameters.base_year, periodOf("work", settings).lastYear);
}

/** The shares of a cohort that are in the labour force with and without working. */
export function labourForceShares(
  settings: Settings,
): (cohort: { year: number; sex: Sex; age: number }) => { working: number; marginal: number } {
  const rows = rowsOf(settings, "labour/participation.csv");
  const years = [...new Set(rows.map((row) => row.number("year")))].sort((one, other) => one - other);
  const schedules = years.map((year) => {
    const ofYear = rows.filter((row) => row.number("year") === year);
    return { male: pointsOf(ofYear, "age", "male"), female: pointsOf(ofYear, "age", "female") };
  });
  const marginalLogit = sumOfTerms(settings, "labour/marginal-workers.csv");
  return (cohort) => {
    const byYear = years.map((year, index) => [year, between(schedules[index][cohort.sex], cohort.age)] as const);
    const [all, share] = [between(byYear, cohort.year), logistic(marginalLogit(cohort))];
    return { working: all * (1 - share), marginal: all * share };
  };
}

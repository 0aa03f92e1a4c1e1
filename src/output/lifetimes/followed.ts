import { type Cohort, defineAttribute, LIVING, type SerialContext } from "../../engine/index.js";
import type { ModelInputs } from "../../model/inputs.js";

export const followed = defineAttribute({
  name: "followed",
  type: "uint8",
  categories: ["no", "yes"],
  description: "Was alive, at home or abroad, when the shared history ended (included_in_base_year in the original)",
});

/** The cohorts whose lives end in this year, or are cut short by the end of the run. */
export function endingLives(
  { year, cohorts }: Pick<SerialContext, "year" | "cohorts">,
  { baseYear, projection }: ModelInputs,
): Cohort[] {
  return cohorts({ status: year < baseYear + projection.length ? "dead" : [...LIVING, "dead"] });
}

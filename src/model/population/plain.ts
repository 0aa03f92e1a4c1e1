import { groupOf, REST_OF_POPULATION } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import type { ModelInputs } from "../inputs.js";

export const REST_GROUP = groupOf(REST_OF_POPULATION, 0);

export function hasMigration({ register, projection }: ModelInputs): boolean {
  return register !== undefined || projection.some((year) => total(year.emigrations) + total(year.immigrations) > 0);
}

/**
 * Whether persons differ in nothing but sex and age. The steps then leave the attributes of migration unwritten, and
 * the engine spends no memory or time on them.
 */
export function isPlain(inputs: ModelInputs): boolean {
  const { settings, start } = inputs;
  const hasGroups = start.some((persons, group) => group !== REST_GROUP && persons !== undefined);
  return !settings.life_courses && settings.extensions === undefined && !hasGroups && !hasMigration(inputs);
}

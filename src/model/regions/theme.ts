import type { ModelSettings } from "../settings.js";
import type { Theme } from "../theme.js";
import { alignment } from "./alignment.js";
import type { RegionAttributes } from "./attributes.js";
import { regionCheck } from "./checks.js";
import { homes, lastYear } from "./homes.js";
import { IN_HOUSEHOLDS, WITH_MOTHERS } from "./households.js";
import type { RegionInputs } from "./inputs.js";
import { moves } from "./moves.js";

/** Where each resident lives. It follows the year's changes of household, and no other theme depends on it. */
export function regions(inputs: RegionInputs, attributes: RegionAttributes, settings: ModelSettings): Theme {
  const living = settings.life_courses ? IN_HOUSEHOLDS : WITH_MOTHERS;
  const [housing, aligning] = [homes(inputs, attributes, living), alignment(inputs, attributes, living)];
  return {
    name: "regions",
    attributes,
    start: [housing, aligning],
    prepare: [lastYear(attributes)],
    draws: [housing, moves(inputs, attributes, living), aligning],
    checks: [regionCheck(attributes, living)],
  };
}

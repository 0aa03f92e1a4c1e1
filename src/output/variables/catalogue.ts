import type { Attribute } from "../../engine/index.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { OF_EVERYONE, OF_LIFE_COURSES } from "./life-course.js";
import { pensionVariables } from "./pensions.js";
import { storedVariables } from "./stored.js";
import type { Named, Scope } from "./variable.js";
import { workVariables } from "./work.js";

export const FIRST_SYSTEM: Scope = { system: 1, rate: 0 };

/** Every variable of a model, by name. An attribute of a job's own takes the place of a derived variable of its name. */
export function catalogueOf(
  attributes: readonly Attribute[],
  systems: readonly PensionSystem[],
  { settings, behaviour, pensions }: ModelInputs,
): ReadonlyMap<string, Named> {
  const derived = [
    ...OF_LIFE_COURSES.filter((named) => named.in(FIRST_SYSTEM).reads.every((read) => attributes.includes(read))),
    ...(settings.life_courses ? workVariables(new ParameterFiles(behaviour)) : []),
    ...(pensions ? pensionVariables(systems, pensions.mortality) : []),
  ];
  const all = [...OF_EVERYONE, ...derived, ...storedVariables(attributes), ...OF_EVERYONE];
  return new Map(all.map((named) => [named.name, named]));
}

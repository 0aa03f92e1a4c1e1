import type { Model } from "../engine/index.js";
import { sumOfGroups, total } from "../projection/befinn.js";
import { mother } from "./fertility/attributes.js";
import { births } from "./fertility/births.js";
import type { ModelInputs } from "./inputs.js";
import { background, emigrationYear, firstImmigrationYear, immigrationYear } from "./migration/attributes.js";
import { emigration } from "./migration/emigration.js";
import { immigration } from "./migration/immigration.js";
import { deathYear } from "./mortality/attributes.js";
import { deaths, deathsAbroad } from "./mortality/deaths.js";
import { lifeCheck, migrationCheck, stockCheck } from "./population/checks.js";
import { startingPopulation } from "./population/start.js";

/**
 * The year's steps, in BEFINN's order: the newborn can die and emigrate, and the year's immigrants face nothing until
 * the next. A projection in which nobody moves needs none of the steps of migration.
 */
export function lifeCourses(inputs: ModelInputs): Model {
  const migrates = inputs.projection.some(
    ({ emigrations, immigrations }) => total(emigrations) + total(immigrations) > 0,
  );
  return {
    attributes: [mother, deathYear, background, firstImmigrationYear, immigrationYear, emigrationYear],
    start: [startingPopulation(inputs)],
    year: [
      births(inputs),
      deaths(inputs),
      ...(migrates ? [deathsAbroad(inputs), emigration(inputs), immigration(inputs)] : []),
    ],
    yearEnd: [stockCheck, lifeCheck, ...(migrates ? [migrationCheck] : [])],
    expectedPersons: personsEver(inputs),
  };
}

/** The simulated persons who start in the model, or are born or immigrate into it. */
export function personsEver({ start, projection, sampleSize }: ModelInputs): number {
  const entering = projection.reduce((sum, year) => sum + total(year.births) + total(year.immigrations), 0);
  return (total(sumOfGroups(start)) + entering) * sampleSize;
}

import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { mother } from "../fertility/attributes.js";
import { births, familyBirths } from "../fertility/births.js";
import type { ModelInputs } from "../inputs.js";
import { background, emigrationYear, firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { emigration } from "../migration/emigration.js";
import { familyEmigration } from "../migration/family-emigration.js";
import { immigration } from "../migration/immigration.js";
import { deathYear } from "../mortality/attributes.js";
import { deathThreshold, deathThresholds } from "../mortality/cumulative.js";
import { deaths, deathsAbroad, differentialDeaths } from "../mortality/deaths.js";
import type { Theme } from "../theme.js";
import { entryYear } from "./attributes.js";
import { lifeCheck, migrationCheck, stockCheck } from "./checks.js";
import { hasMigration } from "./plain.js";
import { otherBirths } from "./selection.js";
import { startingPopulation } from "./start.js";

/**
 * Births, deaths and migration, in BEFINN's order: the newborn can die and emigrate, and the year's immigrants face
 * none of these until the next. A projection in which nobody moves needs none of the steps of migration.
 */
export function demography(inputs: ModelInputs, files: ParameterFiles): Theme {
  const migrates = hasMigration(inputs);
  const leaving = inputs.settings.life_courses ? familyEmigration : emigration;
  const migration = migrates ? [deathsAbroad(inputs), leaving(inputs), immigration(inputs)] : [];
  const [bearing, dying] = inputs.settings.life_courses
    ? [familyBirths(inputs, files), differentialDeaths(inputs, files)]
    : [births(inputs), deaths(inputs)];
  const thresholds = inputs.settings.draw_cumulative_mortality ? [deathThresholds(inputs)] : [];
  return {
    name: "demography",
    attributes: [
      ...[mother, deathYear, background, firstImmigrationYear, immigrationYear, emigrationYear, entryYear],
      ...(thresholds.length > 0 ? [deathThreshold] : []),
    ],
    start: [startingPopulation(inputs)],
    draws: [
      bearing,
      ...(inputs.settings.select_cohorts ? [otherBirths(inputs)] : []),
      ...thresholds,
      dying,
      ...migration,
    ],
    checks: [stockCheck, lifeCheck, ...(migrates ? [migrationCheck] : [])],
  };
}

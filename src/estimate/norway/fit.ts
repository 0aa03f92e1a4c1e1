import { constants, copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { GIVEN_FILES } from "../../projection/defaults/files.js";
import { mortalityOf } from "../../projection/defaults/mortality.js";
import { HISTORY, PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import type { Spline } from "../../projection/defaults/spline.js";
import { startingStock } from "../../projection/defaults/start.js";
import { fitFertilityShapes } from "./fertility-shapes.js";
import { type Fitted, formatFitted } from "./format.js";
import { fitFuture } from "./future.js";
import { BUNDLED_FOLDER, FIT_INPUTS, type Given, readGiven } from "./given.js";
import { fitHistory } from "./history.js";
import { type Model, modelOf } from "./model.js";
import { fitFutureMortality, fitPastMortality } from "./mortality-index.js";
import { fitMortalitySchedules } from "./mortality-schedules.js";
import { type Observed, readObserved } from "./observed.js";
import { fitStartPopulation } from "./start-population.js";
import { FIRST_YEAR } from "./years.js";

/**
 * Fits the Norway defaults to the statistics in `dataFolder`, and returns the files written. Assumed and published
 * files in `outFolder` are used and left as they are; those it lacks are copied from the bundled folder. Nothing is
 * written until the whole fit is done.
 */
export function fitNorway(dataFolder: string, outFolder: string): string[] {
  const given = readGiven(outFolder);
  const texts = formatFitted(fitAll(readObserved(dataFolder), given));
  const lacking = [...Object.values(GIVEN_FILES), ...Object.values(FIT_INPUTS)].filter(
    (name) => !existsSync(join(outFolder, name)),
  );
  try {
    for (const name of lacking) {
      mkdirSync(dirname(join(outFolder, name)), { recursive: true });
      copyFileSync(join(BUNDLED_FOLDER, name), join(outFolder, name), constants.COPYFILE_EXCL);
    }
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(outFolder, name), text);
  } catch (error) {
    const message = `the fit cannot be written (${(error as Error).message}). Name a folder that you can write to.`;
    throw new InputError(message, { file: outFolder });
  }
  return [...lacking, ...Object.keys(texts)].map((name) => join(outFolder, name));
}

function fitAll(observed: Observed, given: Given): Fitted {
  const startPopulation = fitStartPopulation(observed.population.of(FIRST_YEAR + 1));
  const { hazards, yearlyFall } = fitMortalitySchedules(observed);
  const mortality = mortalityOf(hazards, yearlyFall);
  const pastIndex = fitPastMortality(mortality, observed);
  const fertilityShapes = fitFertilityShapes(observed.fertility);
  const vital = { mortality, mortalityIndex: pastIndex, fertilityShapes };
  const start = startingStock(startPopulation, given.startImmigrants);
  const { migration, history } = fitHistory(start, vital, observed, given);
  const indexAt = (level: ProjectedLevel): Spline => fitFutureMortality(mortality, pastIndex, given, level);
  const indices = { L: indexAt("L"), M: indexAt("M"), H: indexAt("H") };
  const modelAt = (level: ProjectedLevel): Model =>
    modelOf(given, { ...vital, mortalityIndex: indices[level] }, migration);
  const futures = PROJECTED_LEVELS.map((level) => ({
    level,
    mortalityIndex: indices[level],
    years: fitFuture(history, modelAt, level, observed, given),
  }));
  const pastYears = new Map(history.map(({ projected, levels }) => [projected.year, levels]));
  const paths = [{ level: HISTORY, mortalityIndex: pastIndex, years: pastYears }, ...futures];
  return { startPopulation, hazards, yearlyFall, fertilityShapes, migration, paths };
}

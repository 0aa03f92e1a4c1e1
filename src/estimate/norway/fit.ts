import { mortalityOf } from "../../projection/defaults/mortality.js";
import { HISTORY, PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import type { Spline } from "../../projection/defaults/spline.js";
import { startingStock } from "../../projection/defaults/start.js";
import { range } from "../../rules/range.js";
import { type FertilityHistory, smoothedYear } from "../fertility/all-women.js";
import { rounded } from "../numbers.js";
import { type Fitted, formatFitted } from "./format.js";
import { fitFuture } from "./future.js";
import { type Given, readGiven } from "./given.js";
import { fitHistory } from "./history.js";
import { type Model, modelOf } from "./model.js";
import { fitFutureMortality, fitPastMortality } from "./mortality-index.js";
import { fitMortalitySchedules } from "./mortality-schedules.js";
import { type Observed, readObserved } from "./observed.js";
import type { Sources } from "./sources.js";
import { fitStartPopulation } from "./start-population.js";
import { FIRST_YEAR } from "./years.js";

/** The text of each fitted demographic file, by its name. */
export function fitDemography(sources: Sources): Record<string, string> {
  const given = readGiven(sources);
  return formatFitted(fitAll(readObserved(sources), given));
}

function fertilityShapesOf(history: FertilityHistory): Spline {
  return range(history.years.first, history.years.last).map((year) => ({
    at: year,
    values: smoothedYear(history, year).shape.map((value) => rounded(value, 2)),
  }));
}

function fitAll(observed: Observed, given: Given): Fitted {
  const startPopulation = fitStartPopulation(observed.population.of(FIRST_YEAR + 1));
  const { hazards, yearlyFall } = fitMortalitySchedules(observed);
  const mortality = mortalityOf(hazards, yearlyFall);
  const pastIndex = fitPastMortality(mortality, observed);
  const fertilityShapes = fertilityShapesOf(observed.fertility);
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

import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { range } from "../../rules/range.js";
import { mean, significant } from "../numbers.js";
import { type CalibratedYear, calibrateYear, type Levels } from "./calibrate-year.js";
import type { Given } from "./given.js";
import { splitByOrigin } from "./gross-immigration.js";
import type { Model } from "./model.js";
import type { Observed } from "./observed.js";
import { LAST_OBSERVED_YEAR, LAST_REGIONAL_YEAR, LAST_YEAR } from "./years.js";

/** Future emigration is as in the last ten years, as in Notater 2016/14, section 5.2. */
const YEARS_OF_EMIGRATION = 10;

/**
 * The levels of the projected years. Fertility meets the published rate. Immigration meets the published population
 * while there is one for each year, and then the published net migration.
 */
export function fitFuture(
  history: readonly CalibratedYear[],
  modelAt: (level: ProjectedLevel) => Model,
  level: ProjectedLevel,
  observed: Observed,
  given: Given,
): Map<number, Levels> {
  const emigrationFactors = recentEmigration(history);
  const run = (vitalLevel: ProjectedLevel, settled?: ReadonlyMap<number, Levels>): Map<number, Levels> => {
    const model = modelAt(vitalLevel);
    const path = new Map<number, Levels>();
    let { stock, levels } = history[history.length - 1];
    for (const year of range(LAST_OBSERVED_YEAR + 1, LAST_YEAR)) {
      const isRegional = year <= LAST_REGIONAL_YEAR;
      const kept = isRegional ? settled?.get(year)?.immigration : undefined;
      const targets = {
        fertility: { rate: valuesAt(given.totalFertility[vitalLevel], year)[0] },
        growth: isRegional
          ? { population: observed.projected[level].of(year + 1)[0] }
          : { netMigration: valuesAt(given.netMigration[level], year)[0] },
        splitImmigration: (persons: number) => kept ?? splitByOrigin(given, year, persons),
      };
      ({ stock, levels } = calibrateYear(stock, year, model(year), { ...levels, emigrationFactors }, targets));
      // The late paths are so smooth that every fifth year describes them.
      if (isRegional || year % 5 === 0) path.set(year, levels);
    }
    return path;
  };
  // Populations are published with all components at one level, but net migration with the other two at medium.
  const path = run(level);
  if (level === "M") return path;
  const migration = run("M", path);
  return new Map([...path].map(([year, own]) => [year, { ...(migration.get(year) ?? own), children: own.children }]));
}

function recentEmigration(history: readonly CalibratedYear[]): number[] {
  const recent = history.slice(-YEARS_OF_EMIGRATION).map(({ levels }) => levels.emigrationFactors);
  return recent[0].map((_, column) => significant(mean(recent.map((factors) => factors[column])), 3));
}

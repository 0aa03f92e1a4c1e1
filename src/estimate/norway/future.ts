import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { range, significant, sum } from "../numbers.js";
import { type CalibratedYear, calibrateYear } from "./calibrate-year.js";
import type { Given } from "./given.js";
import { splitByOrigin } from "./gross-immigration.js";
import type { Model } from "./model.js";
import type { Observed } from "./observed.js";
import { LAST_OBSERVED_YEAR, LAST_REGIONAL_YEAR, LAST_YEAR } from "./years.js";

/** Future emigration is as in the last ten years, as in Notater 2016/14, section 5.2. */
const YEARS_OF_EMIGRATION = 10;

/**
 * Runs on with all three components at one level. Fertility meets the published rate. Immigration meets the published
 * population while there is one for each year, and then the published net migration.
 */
export function fitFuture(
  history: readonly CalibratedYear[],
  model: Model,
  level: ProjectedLevel,
  observed: Observed,
  given: Given,
): CalibratedYear[] {
  const recent = history.slice(-YEARS_OF_EMIGRATION).map(({ levels }) => levels.emigrationFactors);
  const emigrationFactors = recent[0].map((_, own) =>
    significant(sum(recent.map((all) => all[own])) / recent.length, 3),
  );
  let previous = history[history.length - 1];
  const years = range(LAST_OBSERVED_YEAR + 1, LAST_YEAR).map((year) => {
    previous = calibrateYear(
      previous.stock,
      year,
      model(year),
      { ...previous.levels, emigrationFactors },
      {
        fertility: { rate: valuesAt(given.totalFertility[level], year)[0] },
        growth:
          year <= LAST_REGIONAL_YEAR
            ? { population: observed.projected[level].of(year + 1)[0] }
            : { netMigration: valuesAt(given.netMigration[level], year)[0] },
        splitImmigration: (persons) => splitByOrigin(given, year, persons),
      },
    );
    return previous;
  });
  // The late paths are so smooth that every fifth year describes them.
  return years.filter(({ projected: { year } }) => year <= LAST_REGIONAL_YEAR || year % 5 === 0);
}

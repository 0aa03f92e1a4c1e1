import type { YearAssumptions } from "../../projection/assumptions.js";
import type { Band } from "../../projection/defaults/bands.js";
import { emigrationProbabilitiesBy } from "../../projection/defaults/emigration.js";
import { birthProbabilitiesBy } from "../../projection/defaults/fertility.js";
import { immigrationOf } from "../../projection/defaults/immigration.js";
import type { Mortality } from "../../projection/defaults/mortality.js";
import { type Spline, valuesAt } from "../../projection/defaults/spline.js";
import type { Surface } from "../../projection/defaults/surface.js";
import type { Levels } from "./calibrate-year.js";
import type { Given } from "./given.js";

/** The patterns of migration by sex, age and group. */
export interface MigrationPatterns {
  /** By origin. */
  readonly arrivalAges: readonly Spline[];
  readonly arrivalAgeFactors: Surface;
  readonly emigrationBands: readonly Band[];
}

/** What is fitted straight to the statistics, with no run of BEFINN. */
export interface VitalSchedules {
  readonly mortality: Mortality;
  readonly mortalityIndex: Spline;
  readonly fertilityShapes: Spline;
}

/** A year's assumptions for any levels. */
export type Model = (year: number) => (levels: Levels) => YearAssumptions;

/** Built from the loader's own parts, so that the fit is of the very model that the files will give. */
export function modelOf(given: Given, vital: VitalSchedules, migration: MigrationPatterns): Model {
  const births = birthProbabilitiesBy(given.relativeFertility);
  const departures = emigrationProbabilitiesBy(migration.emigrationBands, given.emigrationAges);
  const arrivals = immigrationOf(migration.arrivalAges, migration.arrivalAgeFactors, given.residenceOnArrival);
  const { boyShare, immigrantFatherShare } = given.settings;
  return (year) => {
    const deathProbability = vital.mortality(year, valuesAt(vital.mortalityIndex, year));
    return ({ children, immigration, emigrationFactors }) => ({
      birthProbability: births([children, ...valuesAt(vital.fertilityShapes, year)]),
      boyShare,
      immigrantFatherShare,
      deathProbability,
      emigrationProbability: departures(emigrationFactors),
      arrivals: arrivals(year, immigration),
    });
  };
}

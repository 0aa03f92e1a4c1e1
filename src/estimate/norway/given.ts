import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import type { Band } from "../../projection/defaults/bands.js";
import { FACTOR, PERSONS, readSpline, rowsByLabel, YEAR } from "../../projection/defaults/cells.js";
import { readEmigrationAges, readEmigrationBands } from "../../projection/defaults/emigration.js";
import { readRelativeFertility } from "../../projection/defaults/fertility.js";
import { GIVEN_FILES } from "../../projection/defaults/files.js";
import { readResidenceOnArrival } from "../../projection/defaults/immigration.js";
import { PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import { readSettings, type Settings } from "../../projection/defaults/settings.js";
import type { Spline } from "../../projection/defaults/spline.js";
import type { Sources } from "./sources.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR } from "./years.js";

/** The files that only the fit reads. */
export const FIT_INPUTS = {
  emigrationBands: "fit-inputs/emigration-bands.csv",
  immigrantCounts: "fit-inputs/immigrant-counts.csv",
  origins: "fit-inputs/origins.csv",
  pastImmigration: "fit-inputs/past-immigration.csv",
  projection: "fit-inputs/projection-2024.csv",
} as const;

type ByLevel = Readonly<Record<ProjectedLevel, Spline>>;

/** The assumed and published figures that the fit does not change. */
export interface Given {
  readonly settings: Settings;
  readonly startImmigrants: Table;
  readonly relativeFertility: readonly Band[];
  readonly residenceOnArrival: readonly Band[];
  readonly emigrationAges: readonly Float64Array[];
  readonly emigrationBands: readonly Band[];
  /** Resident immigrants on 1 January of a few years. */
  readonly immigrantCounts: Spline;
  /** Over years: the number of returning Norwegians, then a weight for each country group. */
  readonly origins: Spline;
  /** A knot for each period, at its first year: its last year, and its mean immigration. */
  readonly pastImmigration: Spline;
  readonly totalFertility: ByLevel;
  readonly lifeExpectancy: ByLevel;
  readonly maleLifeExpectancy: ByLevel;
  readonly netMigration: ByLevel;
}

export function readGiven(sources: Sources): Given {
  const read = (name: string): Table => sources.given(name);
  const settingsTable = read(GIVEN_FILES.settings);
  const settings = readSettings(settingsTable);
  if (settings.firstYear !== FIRST_YEAR) {
    throw new InputError(`the fit starts in ${FIRST_YEAR}. Set first_year to that.`, { file: settingsTable.file });
  }
  const [counts, origins, past] = [FIT_INPUTS.immigrantCounts, FIT_INPUTS.origins, FIT_INPUTS.pastImmigration].map(
    read,
  );
  const countYears = { least: FIRST_YEAR + 2, most: LAST_OBSERVED_YEAR + 1 };
  const weight = { ...FACTOR, least: 0.01 };
  const originColumns = {
    returning_norwegians: PERSONS,
    immigrant_1: weight,
    immigrant_2: weight,
    immigrant_3: weight,
  };
  const [totalFertility, lifeExpectancy, maleLifeExpectancy, netMigration] = readProjection(
    read(FIT_INPUTS.projection),
  );
  return {
    settings,
    startImmigrants: read(GIVEN_FILES.startImmigrants),
    relativeFertility: readRelativeFertility(read(GIVEN_FILES.relativeFertility)),
    residenceOnArrival: readResidenceOnArrival(read(GIVEN_FILES.residenceOnArrival)),
    emigrationAges: readEmigrationAges(read(GIVEN_FILES.emigrationAges)),
    emigrationBands: readEmigrationBands(read(FIT_INPUTS.emigrationBands)),
    immigrantCounts: readSpline(counts, counts.rows, ["year", countYears], { immigrants: PERSONS }),
    origins: readSpline(origins, origins.rows, ["year", YEAR], originColumns),
    pastImmigration: readSpline(past, past.rows, ["first_year", YEAR], { last_year: YEAR, immigrations: PERSONS }),
    totalFertility,
    lifeExpectancy,
    maleLifeExpectancy,
    netMigration,
  };
}

const PROJECTED_SERIES = {
  tfr: { least: 0.1, most: 5 },
  life_expectancy: { least: 60, most: 105 },
  life_expectancy_male: { least: 60, most: 105 },
  net_migration: { least: -1e6, most: 1e6 },
};

function readProjection(table: Table): ByLevel[] {
  const ranges = Object.values(PROJECTED_SERIES);
  return rowsByLabel(table, "series", Object.keys(PROJECTED_SERIES)).map((rows, series) => {
    const [L, M, H] = rowsByLabel({ ...table, rows }, "level", PROJECTED_LEVELS).map((own) =>
      readSpline(table, own, ["year", YEAR], { value: ranges[series] }),
    );
    return { L, M, H };
  });
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readTable, type Table } from "../../io/table.js";
import type { Alternative } from "../alternative.js";
import type { Stock, YearAssumptions } from "../assumptions.js";
import { readAgeSpline } from "./age-schedule.js";
import { PERSONS, readSpline, YEAR } from "./cells.js";
import {
  EMIGRATION_FACTOR_COLUMNS,
  emigrationProbabilitiesBy,
  readEmigrationAges,
  readEmigrationBands,
} from "./emigration.js";
import { birthProbabilitiesBy, FERTILITY_COLUMNS, readRelativeFertility } from "./fertility.js";
import { FITTED_FILES, GIVEN_FILES, GROUP_FILES } from "./files.js";
import { readGroupEmigration, readGroupFertility } from "./group-schedules.js";
import {
  AGE_FACTOR,
  IMMIGRATION_COLUMNS,
  immigrationOf,
  readArrivalAges,
  readResidenceOnArrival,
} from "./immigration.js";
import { HAZARD, MORTALITY_COLUMNS, mortalityOf, YEARLY_FALL } from "./mortality.js";
import { type Provenance, readProvenance } from "./provenance.js";
import { readSeries, yearAtLevel } from "./series.js";
import { readSettings } from "./settings.js";
import { valuesAt } from "./spline.js";
import { startingStock } from "./start.js";
import { readSurface } from "./surface.js";

export type { Provenance };

export interface Defaults {
  /** `start` is the population on 31 December of this year. */
  readonly firstYear: number;
  readonly start: Stock;
  /**
   * Years beyond the files repeat the last. Immigration that is `balanced` or `none` is given as medium, for the caller
   * to change. Arrays are shared between groups and years, and must not be written to.
   */
  assumptions(year: number, alternative: Alternative): YearAssumptions;
  readonly inputs: { name: string; file: string; sha256: string }[];
  readonly provenance: Provenance[];
}

/** Reads and checks a folder of defaults, such as fixtures/norway or an edited copy of it. */
export function loadDefaults(folder: string): Defaults {
  const inputs: Defaults["inputs"] = [];
  const read = (name: string): Table => {
    const table = readTable(join(folder, name));
    inputs.push({ name, file: table.file, sha256: table.sha256 });
    return table;
  };
  const { firstYear, boyShare, immigrantFatherShare } = readSettings(read(GIVEN_FILES.settings));
  const population = read(FITTED_FILES.startPopulation);
  const start = startingStock(readAgeSpline(population, population.rows, PERSONS), read(GIVEN_FILES.startImmigrants));

  const hazards = readSurface(read(FITTED_FILES.mortalitySchedules), HAZARD);
  const fall = read(FITTED_FILES.mortalityFall);
  const deaths = mortalityOf(hazards, readAgeSpline(fall, fall.rows, YEARLY_FALL));
  const mortality = readSeries(read(FITTED_FILES.mortality), MORTALITY_COLUMNS);

  const births = birthProbabilitiesBy(readRelativeFertility(read(GIVEN_FILES.relativeFertility)));
  const fertility = readSeries(read(FITTED_FILES.fertility), FERTILITY_COLUMNS);

  const arrivals = immigrationOf(
    readArrivalAges(read(FITTED_FILES.arrivalAges)),
    readSurface(read(FITTED_FILES.arrivalAgeFactors), AGE_FACTOR),
    readResidenceOnArrival(read(GIVEN_FILES.residenceOnArrival)),
  );
  const immigration = readSeries(read(FITTED_FILES.immigration), IMMIGRATION_COLUMNS);

  const emigrationBands = readEmigrationBands(read(FITTED_FILES.emigration));
  const departures = emigrationProbabilitiesBy(emigrationBands, readEmigrationAges(read(GIVEN_FILES.emigrationAges)));
  const factors = read(FITTED_FILES.emigrationFactors);
  const emigration = readSpline(factors, factors.rows, ["year", YEAR], EMIGRATION_FACTOR_COLUMNS);

  const optional = <Schedules>(name: string, as: (table: Table) => Schedules): Schedules | undefined =>
    existsSync(join(folder, name)) ? as(read(name)) : undefined;
  const groupBirths = optional(GROUP_FILES.fertility, readGroupFertility);
  const groupDepartures = optional(GROUP_FILES.emigration, readGroupEmigration);

  const assumptions = (year: number, alternative: Alternative): YearAssumptions => {
    const asked = alternative.immigration;
    const level = asked === "balanced" || asked === "none" ? "M" : asked;
    const mortalityYear = yearAtLevel(mortality, alternative.lifeExpectancy, year);
    const ofOthers = valuesAt(fertility[alternative.fertility], year);
    return {
      birthProbability: groupBirths?.(year, ofOthers) ?? births(ofOthers),
      boyShare,
      immigrantFatherShare,
      deathProbability: deaths(mortalityYear, valuesAt(mortality[alternative.lifeExpectancy], year)),
      emigrationProbability: groupDepartures?.(year) ?? departures(valuesAt(emigration, year)),
      arrivals: arrivals(yearAtLevel(immigration, level, year), valuesAt(immigration[level], year)),
    };
  };
  return { firstYear, start, assumptions, provenance: readProvenance(read(GIVEN_FILES.provenance)), inputs };
}

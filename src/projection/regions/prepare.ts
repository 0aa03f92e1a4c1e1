import { projectYear } from "../befinn.js";
import { SEX_AGES } from "../dimensions.js";
import type { ProjectionInputs } from "../prepare.js";
import { sumOfGroups } from "../sums.js";
import { birthSchedule, calibrated, type RegionalAssumptions, regionalProbability } from "./befreg.js";
import { type ByPlace, emptySchedules, sumByGroup } from "./cells.js";
import { History } from "./history.js";
import type { Division } from "./input/division.js";
import { ABROAD } from "./input/locate.js";
import { derivedMoving } from "./moves/derived.js";
import { SEXES_APART_FROM, USUAL_MOBILITY } from "./moves/groups.js";
import type { Moves, Moving } from "./moves/moving.js";
import { observedMoving } from "./moves/observed.js";
import { growthRates, type MunicipalAssumptions } from "./municipalities.js";
import { type Notes, notesOn } from "./notes.js";
import type { RegionalTables } from "./read.js";
import { infantsAsBirths, relativeRates } from "./relative-rates.js";

export interface RegionalSettings {
  readonly baseYear: number;
  /** The third letter of the alternative: 0 for no domestic moves. */
  readonly domesticLevel: string;
  readonly mobility: number;
  readonly damping: number;
}

export interface RegionalInputs extends Notes {
  readonly division: Division;
  readonly regions: RegionalAssumptions;
  readonly municipalities: MunicipalAssumptions;
}

/** The years of age on either side over which each rate is smoothed. */
const REACH = { fertility: 2, mortality: 5, emigration: 1 };

/** Turns the regional tables into the assumptions of BEFREG, for a national projection with these inputs. */
export function prepareRegions(
  tables: RegionalTables,
  settings: RegionalSettings,
  national: Pick<ProjectionInputs, "start" | "assumptionsOf">,
): RegionalInputs {
  const { division, births, deaths, flows } = tables;
  const { baseYear, mobility, damping } = settings;
  const nation = sumOfGroups(national.start);
  const first = projectYear(national.start, baseYear + 1, national.assumptionsOf(baseYear + 1)).projected;
  const municipal = History.of(tables.counts, nation);
  const history = municipal.summedBy(division.regionOf);
  const start = calibrated(municipal.latest, nation);
  const alike: ByPlace = division.regions.map(() => new Float64Array(SEX_AGES).fill(1));

  const bearing = { schedule: birthSchedule(first), reach: REACH.fertility, favoursRecent: true };
  const fertility = relativeRates(births?.byRegion ?? infantsAsBirths(history), history, {
    ...bearing,
    groupOf: division.fertilityRegion,
  });
  const profiles = relativeRates(births?.byMunicipality ?? infantsAsBirths(municipal), municipal, {
    ...bearing,
    groupOf: division.fertilityProfile,
  });
  const dying = { schedule: first.assumptions.deathProbability, reach: REACH.mortality, favoursRecent: true };
  const mortality = deaths
    ? relativeRates(deaths.byRegion, history, { ...dying, groupOf: division.mortalityRegion })
    : alike;
  const emigration = relativeRates(flows?.filter(({ to }) => to === ABROAD) ?? [], history, {
    schedule: USUAL_MOBILITY,
    groupOf: [...division.regions.keys()],
    reach: REACH.emigration,
    sexesPooledBelow: SEXES_APART_FROM,
  });

  const areaOf = division.outMigrationArea;
  const deathProbability = mortality.map((relative) => regionalProbability(dying.schedule, relative));
  const moving = flows
    ? observedMoving(flows, history, areaOf)
    : derivedMoving({ history, areaOf, deathProbability, mobility });
  const stays = settings.domesticLevel === "0";
  return {
    division,
    regions: {
      baseYear,
      start: sumByGroup(start, division.regionOf),
      fertility,
      mortality,
      emigration,
      moving: stays ? withoutDomesticMoves(moving) : moving,
    },
    municipalities: {
      start,
      fertility: profiles,
      growth: stays ? emptySchedules(start.length) : growthRates(municipal, division),
      damping,
    },
    ...notesOn(tables, settings, history, nation),
  };
}

function withoutDomesticMoves(moving: Moving): Moving {
  const staying = (moves: Moves): Moves => ({ ...moves, leaving: emptySchedules(moves.leaving.length) });
  return { ...moving, latest: staying(moving.latest), longRun: staying(moving.longRun) };
}

import type { ProjectedYear } from "../../projection/befinn.js";
import { befreg } from "../../projection/regions/befreg.js";
import type { ByPlace } from "../../projection/regions/cells.js";
import type { Place } from "../../projection/regions/input/places.js";
import type { Moving } from "../../projection/regions/moves/moving.js";
import type { RegionalInputs } from "../../projection/regions/prepare.js";

/** What the simulation takes of BEFREG. It is plain data, since every thread gets a copy. */
export interface RegionInputs {
  readonly baseYear: number;
  readonly regions: readonly Place[];
  readonly moving: Moving;
  /** For each year from the base year: the residents on 31 December by region, then sex and age. */
  readonly residents: readonly ByPlace[];
}

export function regionInputsOf({ division, regions }: RegionalInputs, nation: readonly ProjectedYear[]): RegionInputs {
  const later = Array.from(befreg(regions, nation), ({ population }) => population);
  const { baseYear, moving, start } = regions;
  return { baseYear, regions: division.regions, moving, residents: [start, ...later] };
}

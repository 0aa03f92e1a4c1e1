import { InputError } from "../../../io/input-error.js";
import type { Table } from "../../../io/table.js";
import { YEARS_OF_HISTORY } from "../history.js";
import type { Division } from "./division.js";
import { type Figure, type FigureRequest, readFigures } from "./figures.js";
import { locateMunicipalities, locateRegions, namesRegions } from "./locate.js";
import { describePlaces, MUNICIPALITY_COLUMNS, REGION_COLUMNS, requireAmong } from "./places.js";

/** So many births, deaths or moves in one place. */
export interface Events extends Omit<Figure, "row"> {
  readonly place: number;
}

export interface VitalEvents {
  readonly byRegion: readonly Events[];
  /** None from a table of regions. */
  readonly byMunicipality?: readonly Events[];
}

/** From the region `place`. Either end may be ABROAD. */
export interface Flow extends Events {
  readonly to: number;
}

function request(kind: FigureRequest["kind"], places: number[], division: Division, lastYear: number): FigureRequest {
  return { kind, places, division, lastYear, years: YEARS_OF_HISTORY };
}

function placed(figures: readonly Figure[], places: readonly (number | undefined)[]): Events[] {
  return figures.flatMap((figure, index) => (places[index] === undefined ? [] : { ...figure, place: places[index] }));
}

/** Reads the last ten years of births or deaths, by region or by municipality. */
export function readVitalEvents(
  table: Table,
  kind: "births" | "deaths",
  division: Division,
  baseYear: number,
): VitalEvents {
  const column = requireAmong(table, [...MUNICIPALITY_COLUMNS, ...REGION_COLUMNS]);
  const read = readFigures(table, request(kind, [column], division, baseYear));
  // The sex in a table of births is the child's.
  const figures = kind === "births" ? read.map((figure) => ({ ...figure, sex: undefined })) : read;
  const isByRegion = namesRegions(table, figures, [column], division);
  const byRegion = placed(figures, locateRegions(table, figures, column, division, { byRegion: isByRegion }));
  const byMunicipality = isByRegion
    ? undefined
    : placed(figures, locateMunicipalities(table, figures, column, division));
  const covered = new Set((byMunicipality ?? byRegion).map(({ year, place }) => `${year} ${place}`));
  const places = isByRegion ? division.regions : division.municipalities;
  for (const year of new Set(figures.map((figure) => figure.year))) {
    const absent = places.filter((_, place) => !covered.has(`${year} ${place}`));
    if (absent.length === 0) continue;
    const message = `${year} has no figure of ${kind} for ${describePlaces(absent)}. Add rows, with 0 if there were none.`;
    throw new InputError(message, { file: table.file });
  }
  return { byRegion, byMunicipality };
}

/** Reads the last ten years of moves. Those within a region are left out. */
export function readFlows(table: Table, division: Division, baseYear: number): Flow[] {
  const columns = [
    ["from", "from_region", "from_municipality", "origin", "fraflyttingskommune", "fraflyttingsregion"],
    ["to", "to_region", "to_municipality", "destination", "tilflyttingskommune", "tilflyttingsregion"],
  ].map((names) => requireAmong(table, names));
  const figures = readFigures(table, request("moves", columns, division, baseYear));
  const options = { byRegion: namesRegions(table, figures, columns, division), allowsAbroad: true };
  const [origins, destinations] = columns.map((column) => locateRegions(table, figures, column, division, options));
  const flows = figures.flatMap(({ year, sex, ages, value }, index) => {
    const [place, to] = [origins[index], destinations[index]];
    return place === undefined || to === undefined || place === to ? [] : { year, sex, ages, value, place, to };
  });
  if (flows.length > 0) return flows;
  throw new InputError("the table has no move from one region to another. Add some, or set moving_matrix to none.", {
    file: table.file,
  });
}

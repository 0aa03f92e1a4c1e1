import { cellError, type Table } from "../../../io/table.js";
import type { Division } from "./division.js";
import type { Figure } from "./figures.js";
import { finderOf } from "./places.js";

/** In place of a region's index. */
export const ABROAD = -1;

const isAbroad = (label: string): boolean => /^(?:\d+ )?(?:abroad|utlandet)$/i.test(label);

/** The place in a column of each figure. An unknown one is let pass, as undefined, only where its figure is zero. */
function locate(
  table: Table,
  figures: readonly Figure[],
  column: number,
  find: (label: string) => number | undefined,
  complaint: string,
): (number | undefined)[] {
  const known = new Map([...new Set(figures.map(({ row }) => row.cells[column]))].map((label) => [label, find(label)]));
  return figures.map(({ row, value }) => {
    const place = known.get(row.cells[column]);
    if (place === undefined && value > 0) throw cellError(table, row, column, complaint);
    return place;
  });
}

const remedy = "Name a regional_division that has it, or list it there among a municipality's former_codes.";

export function locateMunicipalities(
  table: Table,
  figures: readonly Figure[],
  column: number,
  { municipalities, file }: Division,
): (number | undefined)[] {
  return locate(table, figures, column, finderOf(municipalities), `which is no municipality in ${file}. ${remedy}`);
}

/**
 * Whether the columns name regions. Statistikkbanken heads a column of municipalities "region", and a code can be both
 * a region's and a municipality's, so it takes the labels to tell: regions, unless more of them are municipalities.
 */
export function namesRegions(
  table: Table,
  figures: readonly Figure[],
  columns: readonly number[],
  division: Division,
): boolean {
  if (columns.some((column) => /municipality|kommune/.test(table.columns[column]))) return false;
  const labels = [...new Set(figures.flatMap(({ row }) => columns.map((column) => row.cells[column])))];
  const [regions, municipalities] = [division.regions, division.municipalities]
    .map(finderOf)
    .map((find) => labels.filter((label) => find(label) !== undefined).length);
  return regions >= municipalities;
}

/** The region of each figure, in a column of regions or of municipalities. */
export function locateRegions(
  table: Table,
  figures: readonly Figure[],
  column: number,
  division: Division,
  { byRegion, allowsAbroad = false }: { byRegion: boolean; allowsAbroad?: boolean },
): (number | undefined)[] {
  const findPlace = finderOf(byRegion ? division.regions : division.municipalities);
  const find = (label: string): number | undefined => {
    if (allowsAbroad && isAbroad(label)) return ABROAD;
    const place = findPlace(label);
    return byRegion || place === undefined ? place : division.regionOf[place];
  };
  const complaint = byRegion
    ? `which is no region in ${division.file}. Mend the code, or name a regional_division that has it.`
    : `which is no municipality in ${division.file}. ${remedy}`;
  return locate(table, figures, column, find, complaint);
}

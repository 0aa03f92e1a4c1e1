import { InputError } from "../../../io/input-error.js";
import { isMissing } from "../../../io/numbers.js";
import { cellError, type Row, type Table } from "../../../io/table.js";
import { groupBy } from "../../group-by.js";
import {
  columnAmong,
  keyOf,
  MUNICIPALITY_COLUMNS,
  type Place,
  REGION_COLUMNS,
  requireAmong,
  splitLabel,
} from "./places.js";

/** Which municipalities make up each region, and which places share their rates (Notater 2016/14, appendix A). */
export interface Division {
  readonly file: string;
  readonly regions: readonly Place[];
  readonly municipalities: readonly Place[];
  /** By municipality. */
  readonly regionOf: readonly number[];
  /** By region: the indices of its municipalities. */
  readonly members: readonly (readonly number[])[];
  /** By municipality. This and the next three number their groups from 0. */
  readonly fertilityProfile: readonly number[];
  /** By region. */
  readonly fertilityRegion: readonly number[];
  readonly mortalityRegion: readonly number[];
  readonly outMigrationArea: readonly number[];
}

/** The work of a year grows with the square of the number of regions. */
const MOST_REGIONS = 1000;

/** Labels that tables of moves and of persons use for what is no region. */
const RESERVED = /^(?:abroad|utlandet|none)$/i;

/** Reads a table with a row for each municipality. Where a column of groups is left out, each place is its own. */
export function readDivision(table: Table): Division {
  const [own, above] = [requireAmong(table, MUNICIPALITY_COLUMNS), requireAmong(table, REGION_COLUMNS)];
  if (table.rows.length === 0)
    throw new InputError("the table has no rows. It needs one for each municipality.", { file: table.file });
  const municipalities = readMunicipalities(table, own);
  const listed = table.rows.map((row) => placeAt(table, row, above, ["region_name", "county_name"]));
  const regionOf = numbered(listed.map(({ code }) => keyOf(code)));
  const members = [...groupBy([...regionOf.keys()], (municipality) => regionOf[municipality]).values()];
  if (members.length > MOST_REGIONS) {
    const message = `there are ${members.length} regions, and the limit is ${MOST_REGIONS}. Join some of them.`;
    throw new InputError(message, { file: table.file });
  }
  const ofRegions = (name: string): number[] => {
    const labels = groupLabels(table, name);
    return labels ? numbered(members.map((rows) => commonest(rows.map((row) => labels[row])))) : [...members.keys()];
  };
  const profiles = groupLabels(table, "fertility_profile");
  return {
    file: table.file,
    regions: members.map(([first]) => listed[first]),
    municipalities,
    regionOf,
    members,
    fertilityProfile: profiles ? numbered(profiles) : [...municipalities.keys()],
    fertilityRegion: ofRegions("fertility_region"),
    mortalityRegion: ofRegions("mortality_region"),
    outMigrationArea: ofRegions("out_migration_area"),
  };
}

function readMunicipalities(table: Table, column: number): Place[] {
  const former = columnAmong(table, ["former_codes"]);
  const lines = new Map<string, number>();
  return table.rows.map((row) => {
    const place = placeAt(table, row, column, ["municipality_name", "kommunenavn"]);
    const formerCodes = former === undefined ? [] : row.cells[former].split(/[\s,;]+/).filter((code) => code !== "");
    for (const code of [place.code, ...formerCodes]) {
      const earlier = lines.get(keyOf(code));
      if (earlier !== undefined) {
        const message = `the code ${code} is already used on line ${earlier}. A municipality lies in one region only.`;
        throw new InputError(message, { file: table.file, line: row.line });
      }
      lines.set(keyOf(code), row.line);
    }
    return { ...place, formerCodes };
  });
}

function placeAt(table: Table, row: Row, column: number, nameColumns: readonly string[]): Place {
  const { code, name } = splitLabel(row.cells[column]);
  if (code === "") throw cellError(table, row, column, "but every row needs a code. Fill it in.");
  if (RESERVED.test(code)) throw cellError(table, row, column, "which stands for no region. Choose another code.");
  const named = columnAmong(table, nameColumns);
  return { code, name: named === undefined ? name : row.cells[named] };
}

function groupLabels(table: Table, name: string): string[] | undefined {
  const column = columnAmong(table, [name]);
  if (column === undefined) return undefined;
  return table.rows.map((row) => {
    if (!isMissing(row.cells[column])) return keyOf(row.cells[column]);
    throw cellError(table, row, column, "but every row needs a group. Fill it in, or remove the column.");
  });
}

/** Numbers labels in the order in which they first occur. */
function numbered(labels: readonly string[]): number[] {
  const numbers = new Map([...new Set(labels)].map((label, index) => [label, index]));
  return labels.map((label) => numbers.get(label) as number);
}

/** In the division of 2016, three regions have a municipality of another fertility region than the rest. */
function commonest(labels: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

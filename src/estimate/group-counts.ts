import { InputError } from "../io/input-error.js";
import { isTotal } from "../io/labels/categories.js";
import { agesOf } from "../io/labels/spans.js";
import { cellError, columnIndex, type Row, type Table } from "../io/table.js";
import { numberWithin, PERSONS } from "../projection/defaults/cells.js";
import { BACKGROUNDS, isImmigrant } from "../projection/dimensions.js";
import { findColumn, requireColumn } from "../projection/tables/columns.js";
import { type Entry, readEntries } from "../projection/tables/entries.js";
import { backgroundOf } from "../projection/tables/population-groups.js";
import { describeSpan, type Span, widthOf } from "../projection/tables/span.js";

/** The events of one year among the persons of one background, band of residence, sex and age. */
export interface GroupCount extends Omit<Entry, "years"> {
  readonly year: number;
  readonly background: number;
  /** The index of the band of residence: 0 for those born in the country. */
  readonly band: number;
  readonly events: number;
  readonly persons: number;
}

export interface GroupCounts {
  readonly file: string;
  readonly counts: readonly GroupCount[];
  /** The first year of residence of each band. A table that does not give residence has one band. */
  readonly bands: readonly number[];
  /** The latest years, as many as were asked for. */
  readonly years: Span;
  readonly warnings: readonly string[];
}

export interface CountLayout {
  readonly events: string;
  readonly persons: string;
  readonly bands: readonly number[];
}

const EVERY_RESIDENCE: Span = { first: 0, last: Infinity };

/** Reads the last `yearCount` years of a table of counts. Rows of totals are left out, and a missing row is nobody. */
export function readGroupCounts(table: Table, layout: CountLayout, yearCount: number): GroupCounts {
  const { file } = table;
  const [yearColumn, backgroundColumn] = [requireColumn(table, "year").index, requireColumn(table, "background").index];
  const [events, persons] = [layout.events, layout.persons].map((name) => table.columns[columnIndex(table, name)]);
  const residenceColumn = findColumn(table, "years_of_residence");
  const bands = residenceColumn === undefined ? [0] : layout.bands;
  const label = (row: Row, column: number): string => row.cells[column].toLowerCase();
  const refuseOverlap = overlapGuard(file);
  const all = readEntries(table).flatMap(({ row, years, sex, ages }): GroupCount[] => {
    if (isTotal(label(row, backgroundColumn))) return [];
    if (widthOf(years) > 1) throw cellError(table, row, yearColumn, "but the counts must be those of single years.");
    const background = backgroundOf(label(row, backgroundColumn));
    if (background === undefined)
      throw cellError(table, row, backgroundColumn, `but must be one of ${BACKGROUNDS.join(", ")}.`);
    let residence = EVERY_RESIDENCE;
    if (residenceColumn !== undefined && isImmigrant(background)) {
      if (isTotal(label(row, residenceColumn))) return [];
      residence = residenceAt(table, row, residenceColumn, bands);
    }
    refuseOverlap(`${years.first} ${background} ${sex}`, { row, ages, residence });
    const [happened, atRisk] = [events, persons].map((column) => numberWithin(table, row, column, PERSONS));
    const band = bandOf(residence.first, bands);
    return [{ row, year: years.first, sex, ages, background, band, events: happened, persons: atRisk }];
  });
  if (all.length === 0) throw new InputError("the table has only rows of totals. Add rows for each group.", { file });
  const last = all.reduce((latest, { year }) => Math.max(latest, year), -Infinity);
  const counts = all.filter(({ year }) => year > last - yearCount);
  const present = new Set(counts.map(({ year }) => year));
  const warnings =
    present.size < yearCount ? [`${file} has ${present.size} of the last ${yearCount} years. Those are used.`] : [];
  return { file, counts, bands, years: { first: Math.min(...present), last }, warnings };
}

/** As in "immigrant_2 with 2-3 years of residence". */
export function describeGroup(background: number, band: number, bands: readonly number[]): string {
  if (!isImmigrant(background) || bands.length === 1) return BACKGROUNDS[background];
  return `${BACKGROUNDS[background]} with ${describeBand(band, bands)} years of residence`;
}

function describeBand(band: number, bands: readonly number[]): string {
  return describeSpan({ first: bands[band], last: (bands[band + 1] ?? Infinity) - 1 });
}

function bandOf(years: number, bands: readonly number[]): number {
  return bands.findLastIndex((first) => first <= years);
}

function residenceAt(table: Table, row: Row, column: number, bands: readonly number[]): Span {
  const span = agesOf(row.cells[column].toLowerCase());
  if (span && bandOf(span.first, bands) === bandOf(span.last, bands)) return span;
  const listed = bands.map((_, band) => describeBand(band, bands)).join(", ");
  throw cellError(table, row, column, `but an immigrant's years must lie within one of the bands ${listed}.`);
}

interface Covered {
  readonly row: Row;
  readonly ages: Span;
  readonly residence: Span;
}

/** No label of age is higher. */
const HIGHEST_AGE = 130;

/** Refuses a row whose persons an earlier row with the same key has counted. */
function overlapGuard(file: string): (key: string, covered: Covered) => void {
  const seen = new Map<string, Covered[]>();
  return (key, covered) => {
    const { row, ages, residence } = covered;
    for (let age = ages.first; age <= Math.min(ages.last, HIGHEST_AGE); age++) {
      const earlier = seen.get(`${key} ${age}`) ?? [];
      const twin = earlier.find(
        (one) => one.residence.first <= residence.last && residence.first <= one.residence.last,
      );
      if (twin) {
        throw new InputError(`line ${twin.row.line} already counts these persons. Keep one row.`, {
          file,
          line: row.line,
        });
      }
      seen.set(`${key} ${age}`, [...earlier, covered]);
    }
  };
}

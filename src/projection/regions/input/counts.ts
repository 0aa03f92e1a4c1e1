import { InputError } from "../../../io/input-error.js";
import type { Table } from "../../../io/table.js";
import { SEXES } from "../../dimensions.js";
import { type PopulationTable, readPopulationTable } from "../../tables/population-table.js";
import { describeSpan } from "../../tables/span.js";
import { YEARS_OF_HISTORY } from "../history.js";
import type { Division } from "./division.js";
import { ALL_AGES, type Figure, readFigures } from "./figures.js";
import { locateMunicipalities } from "./locate.js";
import { describePlaces, MUNICIPALITY_COLUMNS, requireAmong } from "./places.js";

export interface MunicipalCounts {
  readonly file: string;
  /** By the year of their 1 January, rising, and then by municipality. The last year is the start. */
  readonly years: ReadonlyMap<number, readonly (readonly Figure[])[]>;
  readonly hasSexes: boolean;
  readonly warnings: readonly string[];
}

/** Reads the residents on 1 January after `baseYear`, and in the ten years before that. */
export function readCounts(table: Table, division: Division, baseYear: number): MunicipalCounts {
  const { file } = table;
  const column = requireAmong(table, [...MUNICIPALITY_COLUMNS, "region"]);
  const figures = readFigures(table, {
    places: [column],
    division,
    kind: "population",
    lastYear: baseYear + 1,
    years: YEARS_OF_HISTORY + 1,
  });
  if (figures.every(({ ages }) => ages === ALL_AGES))
    throw new InputError('the counts have no ages. Add a column "age".', { file });
  const given = [...new Set(figures.map(({ year }) => year))].sort((one, other) => one - other);
  const latest = given[given.length - 1];
  if (latest <= baseYear) {
    const cause = `base_year ${baseYear} starts from the table's 1 January ${baseYear + 1}, which has no counts`;
    throw new InputError(`${cause}. For those of ${latest}, set base_year to ${latest - 1}.`, { file });
  }
  const years = new Map(given.map((year) => [year, division.municipalities.map((): Figure[] => [])]));
  locateMunicipalities(table, figures, column, division).forEach((municipality, index) => {
    if (municipality !== undefined) years.get(figures[index].year)?.[municipality].push(figures[index]);
  });
  const hasSexes = figures[0].sex !== undefined;
  for (const [year, counts] of years) refuseAbsent(counts, division, { file, year, hasSexes });
  return {
    file,
    years,
    hasSexes,
    warnings: [...years].flatMap(([year, counts]) => gaps(counts, division, file, year)),
  };
}

function refuseAbsent(
  counts: readonly (readonly Figure[])[],
  division: Division,
  { file, year, hasSexes }: { file: string; year: number; hasSexes: boolean },
): void {
  const isCounted = (own: readonly Figure[]): boolean =>
    own.some(({ value }) => value > 0) && (!hasSexes || new Set(own.map(({ sex }) => sex)).size === SEXES.length);
  const absent = division.municipalities.filter((_, municipality) => !isCounted(counts[municipality]));
  if (absent.length === 0) return;
  throw new InputError(
    `${year} has nobody${hasSexes ? ", or rows for one sex only," : ""} in ${describePlaces(absent)}. ` +
      `Add the counts, or name a regional_division with the table's own municipalities in place of ${division.file}.`,
    { file },
  );
}

/** Many tables leave out the rows that hold nobody. So does one that has been cut short, hence the warning. */
function gaps(counts: readonly (readonly Figure[])[], division: Division, file: string, year: number): string[] {
  const cellsOf = (own: readonly Figure[]): number => new Set(own.map(({ sex, ages }) => `${sex} ${ages.first}`)).size;
  const all = cellsOf(counts.flat());
  const short = division.municipalities.filter((_, municipality) => cellsOf(counts[municipality]) < all);
  if (short.length === 0) return [];
  return [`${file} lacks some ages in ${year} for ${describePlaces(short)}. They are taken to hold nobody.`];
}

/** The start's sums over the municipalities, read as a table of the nation's population. */
export function nationalSums({ file, years }: MunicipalCounts, baseYear: number): PopulationTable {
  const sums = new Map<string, { line: number; labels: string[]; persons: number }>();
  for (const { row, sex = 0, ages, value } of years.get(baseYear + 1)?.flat() ?? []) {
    const labels = [SEXES[sex], describeSpan(ages)];
    const sum = sums.get(labels.join()) ?? { line: row.line, labels, persons: 0 };
    sum.persons += value;
    sums.set(labels.join(), sum);
  }
  const rows = [...sums.values()].map(({ line, labels, persons }) => ({ line, cells: [...labels, String(persons)] }));
  const columns = ["sex", "age", "population"];
  return readPopulationTable({ file, sha256: "", columns, rows, decimalMark: "." }, baseYear);
}

/** The regional tables by the harness's own reading, after docs/regions.md. It takes plain codes and labels only. */

import { sumOf } from "../demography/schedule.js";
import { spanOf } from "../demography/tidy-table.js";
import { type CsvRow, type CsvTable, readCsv } from "../files/csv.js";
import type { Settings } from "../reestimation.js";

/** A cell is an age at the end of the year, for a man, or this much more for a woman. */
export const WOMEN = 121;
export const CELLS = 2 * WOMEN;

export const cellOf = ({ sex, age }: { sex: string; age: number }): number => age + (sex === "female" ? WOMEN : 0);

const FIRST_AGES = [0, 6, 17, 22, 25, 27, 29, 32, 36, 42, 52, 70];

/** The group in the moving matrix. Alignment has one more, from 80. */
export function groupOf(cell: number, firstAges = FIRST_AGES): string {
  const first = firstAges.findLast((age) => age <= cell % WOMEN) ?? 0;
  return `${first < 17 ? "children" : cell < WOMEN ? "men" : "women"} from ${first}`;
}

export const alignedGroupOf = (cell: number): string => groupOf(cell, [...FIRST_AGES, 80]);

export class Division {
  /** In the order of the attribute's codes, which start at 1. */
  readonly codes: readonly string[];
  readonly areas: readonly string[];
  readonly #ofMunicipality = new Map<string, number>();

  constructor(file: string) {
    const { rows, columns } = readCsv(file);
    this.codes = [...new Set(rows.map((row) => row.text("region")))];
    const areaColumn = columns.includes("out_migration_area") ? "out_migration_area" : "region";
    this.areas = this.codes.map((code) => rows.find((row) => row.text("region") === code)?.text(areaColumn) ?? "");
    for (const row of rows) {
      const former = columns.includes("former_codes") ? row.text("former_codes").split(" ") : [];
      for (const code of [row.text("municipality"), ...former])
        this.#ofMunicipality.set(code, this.codes.indexOf(row.text("region")));
    }
  }

  /** The index of the region in a column, which holds municipalities if its name says so. */
  regionIn(row: CsvRow, column: string): number {
    const code = row.text(column);
    const region = column.includes("municipality") ? (this.#ofMunicipality.get(code) ?? -1) : this.codes.indexOf(code);
    if (region < 0) throw row.fault(`${column} is ${JSON.stringify(code)}, which is not a plain code of the division.`);
    return region;
  }
}

/** The cells that a row covers. */
export function cellsOf(row: CsvRow): number[] {
  const { columns } = row.table;
  const { first, last } = columns.includes("age") ? spanOf(row, "age") : { first: 0, last: Infinity };
  const sexes = columns.includes("sex") ? [row.text("sex")] : ["male", "female"];
  if (sexes.some((sex) => sex !== "male" && sex !== "female")) throw row.fault("sex is neither male nor female.");
  const ages = Array.from({ length: Math.min(last, 119) - first + 1 }, (_, index) => first + index);
  return sexes.flatMap((sex) => ages.map((age) => cellOf({ sex, age })));
}

/** The rows of the last `years` years through `last`, by year. */
export function rowsByYear({ rows, columns }: CsvTable, last: number, years: number): Map<number, CsvRow[]> {
  const byYear = new Map<number, CsvRow[]>();
  for (const row of rows) {
    const year = columns.includes("year") ? row.number("year") : last;
    if (year <= last && !byYear.get(year)?.push(row)) byYear.set(year, [row]);
  }
  const latest = Math.max(...byYear.keys());
  return new Map([...byYear].filter(([year]) => year > latest - years).sort(([one], [other]) => one - other));
}

/** By the year of 1 January, then region and cell. An age group is split as `nation` is. */
export function regionalCounts(
  { parameters }: Settings,
  division: Division,
  nation: (cell: number) => number,
): Map<number, Float64Array[]> {
  const years = rowsByYear(readCsv(parameters.municipal_counts ?? ""), parameters.base_year + 1, 11);
  const entries = [...years].map(([year, rows]) => {
    const regions = division.codes.map(() => new Float64Array(CELLS));
    for (const row of rows.filter((each) => each.number("population") > 0)) {
      const cells = cellsOf(row);
      const all = sumOf(cells.map(nation));
      const own = regions[division.regionIn(row, "municipality")];
      for (const cell of cells)
        own[cell] += row.number("population") * (all > 0 ? nation(cell) / all : 1 / cells.length);
    }
    return [year, regions] as const;
  });
  return new Map(entries);
}

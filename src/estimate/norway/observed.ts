import { InputError } from "../../io/input-error.js";
import { columnIndex, integerAt, numberAt, type Row, type Table } from "../../io/table.js";
import { ANY_AGE } from "../../projection/defaults/age-schedule.js";
import { integerWithin, labelAt } from "../../projection/defaults/cells.js";
import { ORIGINS } from "../../projection/defaults/immigration.js";
import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { SEX_AGES, SEXES, sexAge } from "../../projection/dimensions.js";
import { readDeathTable } from "../../projection/tables/death-table.js";
import { originOf } from "../country-groups.js";
import { type FertilityHistory, readFertilityHistory } from "../fertility/all-women.js";
import type { Sources } from "./sources.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR } from "./years.js";

/** Figures by year. Asking for a year that the file lacks is an error that names it. */
export interface Yearly {
  readonly years: readonly number[];
  of(year: number): Float64Array;
}

/** The statistics that the defaults are fitted to. Ages are ages at the end of the year. */
export interface Observed {
  /** By sex and age, on 1 January. */
  readonly population: Yearly;
  /** By sex and age. */
  readonly deathProbability: (year: number) => Float64Array;
  /** By sex. */
  readonly births: Yearly;
  readonly fertility: FertilityHistory;
  /** By origin. */
  readonly immigrations: Yearly;
  readonly emigrations: Yearly;
  /** One total, on 1 January, from the regional run with all three components at this level. */
  readonly projected: Readonly<Record<ProjectedLevel, Yearly>>;
}

export function readObserved(sources: Sources): Observed {
  const read = (name: string): Table => sources.data(name);
  const moves = read("ssb_migration_by_citizenship.csv");
  const origin = (table: Table, row: Row): number => originOf(row.cells[columnIndex(table, "citizenship_code")]);
  const projections = read("ssb_projections_national.csv");
  const request = { baseYear: FIRST_YEAR, lastYear: LAST_OBSERVED_YEAR, level: "M" } as const;
  return {
    population: readPopulation(sources),
    deathProbability: readDeathTable(read("hmd_mortality.csv"), request).probabilityOf,
    births: sumByYear(read("hmd_births.csv"), "births", SEXES.length, (table, row) =>
      SEXES.indexOf(labelAt(table, row, "sex", SEXES)),
    ),
    fertility: readFertilityHistory(read("hfd_fertility.csv")),
    immigrations: sumByYear(moves, "immigration", ORIGINS.length, origin),
    emigrations: sumByYear(moves, "emigration", ORIGINS.length, origin),
    projected: { L: totals(projections, "LLML"), M: totals(projections, "MMMM"), H: totals(projections, "HHMH") },
  };
}

/** By sex and age, on 1 January. */
export function readPopulation(sources: Sources): Yearly {
  return sumByYear(sources.data("hmd_population.csv"), "population", SEX_AGES, sexAndAge);
}

function sexAndAge(table: Table, row: Row): number {
  return sexAge(labelAt(table, row, "sex", SEXES), integerWithin(table, row, "age", ANY_AGE));
}

function totals(table: Table, alternative: string): Yearly {
  const [vintage, code] = [columnIndex(table, "vintage"), columnIndex(table, "alternative")];
  const rows = table.rows.filter(({ cells }) => cells[vintage] === "2024" && cells[code] === alternative);
  return sumByYear({ ...table, rows }, "population", 1, () => 0);
}

function sumByYear(table: Table, column: string, size: number, cellOf: (table: Table, row: Row) => number): Yearly {
  const sums = new Map<number, Float64Array>();
  for (const row of table.rows) {
    const year = integerAt(table, row, "year");
    const cells = sums.get(year) ?? new Float64Array(size);
    cells[cellOf(table, row)] += numberAt(table, row, column);
    sums.set(year, cells);
  }
  return {
    years: [...sums.keys()].sort((one, other) => one - other),
    of(year) {
      const cells = sums.get(year);
      if (cells) return cells;
      throw new InputError(`the fit needs ${column} for ${year}. Add that year's rows.`, { file: table.file });
    },
  };
}

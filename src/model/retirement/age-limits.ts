import { cellError, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { integerWithin, requireRows, YEAR } from "../../projection/defaults/cells.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";

export const POSSIBLE_AGES = { least: 51, most: 100 } as const;

/** The limits from one year on. */
export interface Limits {
  readonly year: number;
  /** When disability benefit, work assessment allowance and the old AFP give way to the old-age pension. */
  readonly pensionAge: number;
  /** The old-age pension can be drawn from the first of these, and is drawn in full at the second. */
  readonly earliestAge: number;
  readonly latestAge: number;
  /** Infinite in years with no AFP. */
  readonly afpAge: number;
}

/** The dated age limits of the pension system. The first row also holds for the years before it. */
export class AgeLimits {
  readonly all: readonly Limits[];
  readonly highestPensionAge: number;

  constructor(files: ParameterFiles) {
    const table = files.table("retirement/age-limits.csv");
    this.all = requireRows(table, table.rows).map((row) => readLimits(table, row));
    const unsorted = this.all.findIndex(({ year }, index) => year <= this.all[index - 1]?.year);
    if (unsorted > 0)
      throw cellError(table, table.rows[unsorted], "year", "but the years must rise. Sort or remove the row.");
    this.highestPensionAge = Math.max(...this.all.map(({ pensionAge }) => pensionAge));
  }

  in(year: number): Limits {
    let index = this.all.length - 1;
    while (index > 0 && this.all[index].year > year) index--;
    return this.all[index];
  }
}

function readLimits(table: Table, row: Row): Limits {
  const pensionAge = integerWithin(table, row, "pension_age", POSSIBLE_AGES);
  const upToPensionAge = { ...POSSIBLE_AGES, most: pensionAge };
  const hasAfp = optionalNumberAt(table, row, "afp_age") !== undefined;
  return {
    year: integerWithin(table, row, "year", YEAR),
    pensionAge,
    earliestAge: integerWithin(table, row, "earliest_age", upToPensionAge),
    latestAge: integerWithin(table, row, "latest_age", { ...POSSIBLE_AGES, least: pensionAge }),
    afpAge: hasAfp ? integerWithin(table, row, "afp_age", upToPensionAge) : Number.POSITIVE_INFINITY,
  };
}

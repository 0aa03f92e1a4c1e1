import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { SEXES } from "../dimensions.js";
import { findColumn } from "./columns.js";
import { type Entry, readEntries, readLabels } from "./entries.js";
import { type Grid, gridOf, refuseRepeats } from "./grid.js";
import { type Level, levelOf } from "./level.js";
import { ALL_YEARS, type Span, widthOf } from "./span.js";
import { splitMeans } from "./split.js";

/** What a run asks of a table of assumptions. */
export interface Request {
  readonly baseYear: number;
  readonly lastYear: number;
  readonly level: Level;
}

/** The rows of the level asked for. */
export interface Selection extends Grid {
  /** The year whose figures hold for all years, in the constant alternative. */
  readonly heldYear?: number;
}

/**
 * Picks the rows of the level asked for, and checks that they are complete and start early enough. `sexes` are those
 * that must be there if the table has a column of sex.
 */
export function selectRows(table: Table, request: Request, sexes: readonly number[]): Selection {
  const { entries, isHeld } = entriesOfLevel(table, readEntries(table), request.level);
  refuseRepeats(table, entries);
  const stray = entries.find(({ sex }) => sex !== undefined && !sexes.includes(sex));
  if (stray) {
    const place = { file: table.file, line: stray.row.line };
    throw new InputError("this row is for men, but the table is of women only. Remove it.", place);
  }
  const wanted = entries[0].sex === undefined ? [undefined] : sexes;
  const absent = wanted.find((sex) => !entries.some((entry) => entry.sex === sex));
  if (absent !== undefined) {
    const remedy = "Add them. Where each sex has a file of its own, as with life tables, join the two.";
    throw new InputError(`there are no ${SEXES[absent]} rows. ${remedy}`, { file: table.file });
  }
  const grid = gridOf(table, entries, wanted);
  const { first } = grid.periods[0];
  if (request.lastYear > request.baseYear && first > request.baseYear + 1) {
    throw new InputError(
      `the table starts in ${first}, but the first year simulated is ${request.baseYear + 1}. ` +
        `Set base_year to ${first - 1} or later, or add the years that are missing.`,
      { file: table.file, line: grid.rows[0][0].line },
    );
  }
  const needed = isHeld ? request.baseYear : request.lastYear;
  if (table.end && !table.end.repeats && table.end.year < needed) {
    throw new InputError(
      `the time series ends in ${table.end.year}, but the run needs it to ${needed}. ` +
        "Add the years, or end it with the line REPEAT.",
      { file: table.file, line: table.rows[table.rows.length - 1].line },
    );
  }
  return isHeld ? { ...grid, heldYear: Math.max(request.baseYear, first) } : grid;
}

/**
 * Turns the figures of each period, as yearly means, into what a year needs. Periods are split smoothly unless
 * `stepwise`. After the table's end, its last year or period repeats. Years with the same figures share one result.
 */
export function byYear<Result>(
  { periods, heldYear }: Selection,
  figures: readonly (readonly number[])[],
  convert: (figures: readonly number[]) => Result,
  stepwise = false,
): (year: number) => Result {
  const isSmooth = !stepwise && periods[0] !== ALL_YEARS && periods.some((period) => widthOf(period) > 1);
  const series = isSmooth ? figures[0].map((_, cell) => yearlySeries(figures, cell, periods)) : undefined;
  const results = new Map<string, Result>();
  return (asked: number): Result => {
    const year = Math.max(heldYear ?? asked, periods[0].first);
    const period = periods.findIndex(({ last }) => year <= last);
    const ofYear =
      period < 0
        ? figures[figures.length - 1]
        : (series?.map((cell) => cell[year - periods[0].first]) ?? figures[period]);
    const key = ofYear.join();
    const result = results.get(key) ?? convert(ofYear);
    results.set(key, result);
    return result;
  };
}

/** A series with a missing figure cannot be smoothed, and a constant one must not pick up rounding errors. */
function yearlySeries(figures: readonly (readonly number[])[], cell: number, periods: readonly Span[]): number[] {
  const means = figures.map((ofPeriod) => ofPeriod[cell]);
  const widths = periods.map(widthOf);
  if (!means.some(Number.isNaN) && means.some((mean) => mean !== means[0])) return splitMeans(means, widths);
  return means.flatMap((mean, index) => new Array<number>(widths[index]).fill(mean));
}

function entriesOfLevel(table: Table, all: Entry[], level: Level): { entries: Entry[]; isHeld: boolean } {
  const column = findColumn(table, "alternative");
  const rows = all.map((entry) => entry.row);
  const levels =
    column === undefined ? undefined : readLabels(table, rows, column, levelOf, "which is not L, M, H or K.");
  const isHeld = level === "K" && !levels?.includes("K");
  const wanted = isHeld ? "M" : level;
  const entries = all.filter((_, index) => (levels?.[index] ?? "M") === wanted);
  if (entries.length > 0) return { entries, isHeld };
  const cause = levels
    ? `its column of alternatives has only ${[...new Set(levels)].join(", ")}. Add rows for ${wanted}`
    : 'it has no column "alternative". Add one with L, M and H';
  throw new InputError(
    `projection_alternative asks for level ${wanted} of this table, but ${cause}, or choose another letter.`,
    { file: table.file },
  );
}

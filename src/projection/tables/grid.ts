import { InputError } from "../../io/input-error.js";
import type { Row, Table } from "../../io/table.js";
import { SEXES } from "../dimensions.js";
import type { Entry } from "./entries.js";
import { ALL_YEARS, describeSpan, type Span } from "./span.js";

/** The rows of a table in order, with none missing. */
export interface Grid {
  /** In order and without gaps, as are the ages. */
  readonly periods: readonly Span[];
  readonly ages: readonly Span[];
  /** By period, then as in a schedule: the men at each of `ages`, and then the women. One set if sex is not given. */
  readonly rows: readonly (readonly Row[])[];
}

/** Orders entries that are not repeated, and refuses a gap or an overlap in years, ages or sexes. */
export function gridOf(table: Table, entries: readonly Entry[], sexes: readonly (number | undefined)[]): Grid {
  const periods = axisOf(table, entries, "years");
  const ages = axisOf(table, entries, "ages");
  const byKey = new Map(entries.map((entry) => [keyOf(entry), entry.row]));
  let previous: Row | undefined;
  const rowOf = (years: Span, sex: number | undefined, ages: Span): Row => {
    const row = byKey.get(keyOf({ years, sex, ages }));
    if (!row) {
      const place = { file: table.file, line: (previous ?? entries[0].row).line };
      const missing = describeCell({ years, sex, ages });
      throw new InputError(`there is no row for ${missing}. Add it ${previous ? "after" : "before"} this line.`, place);
    }
    previous = row;
    return row;
  };
  const rows = periods.map((years) => sexes.flatMap((sex) => ages.map((span) => rowOf(years, sex, span))));
  return { periods, ages, rows };
}

/** `groups` tells apart the entries of a table with more dimensions. */
export function refuseRepeats(table: Table, entries: readonly Entry[], groups?: readonly string[]): void {
  const seen = new Map<string, Row>();
  entries.forEach((entry, index) => {
    const key = `${keyOf(entry)} ${groups?.[index]}`;
    const first = seen.get(key);
    if (first) {
      const differing = table.columns.filter((_, column) => first.cells[column] !== entry.row.cells[column]);
      const remedy = differing.length > 0 ? `They differ in ${differing.join(", ")}. Keep one row.` : "Remove one.";
      const message = `the row for ${describeCell(entry)} repeats line ${first.line}. ${remedy}`;
      throw new InputError(message, { file: table.file, line: entry.row.line });
    }
    seen.set(key, entry.row);
  });
}

/** For tables that must cover everyone. */
export function refuseLateStart(table: Table, { ages, rows }: Grid): void {
  if (ages[0].first === 0) return;
  const missing = describeSpan({ first: 0, last: ages[0].first - 1 });
  throw new InputError(`there is no row for age ${missing}. The ages must start at 0.`, {
    file: table.file,
    line: rows[0][0].line,
  });
}

function axisOf(table: Table, entries: readonly Entry[], axis: "years" | "ages"): Span[] {
  const firstSeen = new Map<string, Entry>();
  for (const entry of entries) {
    const label = describeSpan(entry[axis]);
    if (!firstSeen.has(label)) firstSeen.set(label, entry);
  }
  const ordered = [...firstSeen.values()].sort((a, b) => a[axis].first - b[axis].first);
  const noun = axis === "years" ? "year" : "age";
  for (let index = 1; index < ordered.length; index++) {
    const [before, after] = [ordered[index - 1][axis], ordered[index][axis]];
    const place = { file: table.file, line: ordered[index].row.line };
    if (after.first <= before.last) {
      const other = `${describeSpan(before)} on line ${ordered[index - 1].row.line}`;
      throw new InputError(
        `${noun} ${describeSpan(after)} overlaps ${other}. Use one set of ${axis} throughout.`,
        place,
      );
    }
    if (after.first > before.last + 1) {
      const missing = describeSpan({ first: before.last + 1, last: after.first - 1 });
      const range = axis === "years" ? "periods, as in 2020-2025" : "groups, as in 5-9";
      throw new InputError(`there are no rows for ${noun} ${missing}. Add them, or write ${range}.`, place);
    }
  }
  return ordered.map((entry) => entry[axis]);
}

type Cell = Omit<Entry, "row">;

function keyOf({ years, sex, ages }: Cell): string {
  return `${years.first} ${years.last} ${sex} ${ages.first} ${ages.last}`;
}

function describeCell({ years, sex, ages }: Cell): string {
  const year = years === ALL_YEARS ? [] : [`year ${describeSpan(years)}`];
  return [...year, ...(sex === undefined ? [] : [SEXES[sex]]), `age ${describeSpan(ages)}`].join(", ");
}

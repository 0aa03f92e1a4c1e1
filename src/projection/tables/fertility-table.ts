import { InputError } from "../../io/input-error.js";
import { cellError, numberAt, type Row, type Table } from "../../io/table.js";
import { AGES, SEXES } from "../dimensions.js";
import { findColumn, requireColumn, valueColumn } from "./columns.js";
import { type Span, widthOf, withLastClosed } from "./span.js";
import { splitMeans } from "./split.js";
import { byYear, type Request, selectRows } from "./yearly.js";

/** Outside these ages, more than a trace of fertility shows a mistake in the table. */
const CHILDBEARING: Span = { first: 10, last: 64 };
const TRACE = 0.001;
/** How far from 100 rounded percentages may sum. */
const PERCENT_SLACK = 1;

interface YearFertility {
  /** By age at the end of the year. */
  readonly births: Float64Array;
  /** Undefined unless the table gives the sex ratio at birth. */
  readonly boyShare: number | undefined;
}

export interface FertilityTable {
  readonly fertilityOf: (year: number) => YearFertility;
  /** Whether `births` are per woman-year, and not probabilities for the women present on 1 January. */
  readonly isPerWomanYear: boolean;
}

/** Reads rates by the mother's age at the birth, shares of a total fertility rate, or probabilities. */
export function readFertilityTable(table: Table, request: Request): FertilityTable {
  const { name, index: column } = valueColumn(table, "fertility_rate", "birth_probability", "percent_of_tfr");
  const isPerWomanYear = name !== "birth_probability";
  const selection = selectRows(table, request, [SEXES.indexOf("female")]);
  const ages = withFirstNarrowed(withLastClosed(selection.ages));
  const ratio = findColumn(table, "sex_ratio_at_birth");
  const figures = selection.rows.map((rows) => {
    const rates =
      name === "percent_of_tfr"
        ? ratesFromShares(table, rows, column, ages)
        : rows.map((row) => numberAt(table, row, column));
    for (const [index, rate] of rates.entries()) checkRate(table, rows[index], column, rate, ages[index]);
    return ratio === undefined ? rates : [...rates, sexRatio(table, rows, ratio)];
  });
  const convert = (ofYear: readonly number[]): YearFertility => {
    const given = ofYear.slice(0, ages.length);
    const boysPerGirl = ofYear[ages.length];
    return {
      births: isPerWomanYear ? atEndOfYear(ages, given) : asGiven(ages, given),
      boyShare: ratio === undefined ? undefined : boysPerGirl / (1 + boysPerGirl),
    };
  };
  return { fertilityOf: byYear(selection, figures, convert, !isPerWomanYear), isPerWomanYear };
}

/** The women who end a year aged a spend half of it aged a − 1. */
function atEndOfYear(ages: readonly Span[], rates: readonly number[]): Float64Array {
  // Empty ages on both sides bring the smooth curve down to zero.
  const single = splitMeans([0, ...rates, 0], [1, ...ages.map(widthOf), 1]);
  const atBirth = (age: number): number => single[age - ages[0].first + 1] ?? 0;
  return Float64Array.from({ length: AGES }, (_, age) =>
    age > 0 ? Math.min(1, (atBirth(age - 1) + atBirth(age)) / 2) : 0,
  );
}

/** Age 0 holds the year's newborns, who bear no children. */
function asGiven(ages: readonly Span[], given: readonly number[]): Float64Array {
  const probabilities = new Float64Array(AGES);
  for (const [index, { first, last }] of ages.entries()) probabilities.fill(given[index], Math.max(1, first), last + 1);
  return probabilities;
}

/** The rate of "12-" or "under 20" is that of the women just below the next group. */
function withFirstNarrowed(ages: readonly Span[]): Span[] {
  return ages.map(({ first, last }) => ({
    first: first === 0 && ages.length > 1 ? Math.max(0, last + 1 - widthOf(ages[1])) : first,
    last,
  }));
}

function checkRate(table: Table, row: Row, column: number, rate: number, { first, last }: Span): void {
  if (rate < 0) throw cellError(table, row, column, "but fertility cannot be negative.");
  if (rate > 1) {
    throw cellError(table, row, column, "which is over one birth a woman in a year. Give it per woman, not per 1,000.");
  }
  if (rate > TRACE && (last < CHILDBEARING.first || first > CHILDBEARING.last)) {
    throw cellError(table, row, column, `which is impossible at age ${first}. The age is that of the mother.`);
  }
}

function ratesFromShares(table: Table, rows: readonly Row[], column: number, ages: readonly Span[]): number[] {
  const tfrColumn = requireColumn(table, "tfr").index;
  const tfr = sameInEveryRow(table, rows, tfrColumn);
  if (tfr < 0 || tfr > 15) throw cellError(table, rows[0], tfrColumn, "but it is children per woman, from 0 to 15.");
  const percents = rows.map((row) => numberAt(table, row, column));
  const sum = percents.reduce((total, percent) => total + percent, 0);
  if (Math.abs(sum - 100) > PERCENT_SLACK) {
    const message = `${table.columns[column]} sums to ${sum.toFixed(1)} over the ages of this year. It must sum to 100.`;
    throw new InputError(message, { file: table.file, line: rows[0].line });
  }
  return percents.map((percent, index) => (tfr * percent) / sum / widthOf(ages[index]));
}

function sexRatio(table: Table, rows: readonly Row[], column: number): number {
  const ratio = sameInEveryRow(table, rows, column);
  if (ratio >= 0.7 && ratio <= 1.5) return ratio;
  throw cellError(table, rows[0], column, "but it is boys per girl, such as 1.055, and lies between 0.7 and 1.5.");
}

function sameInEveryRow(table: Table, rows: readonly Row[], column: number): number {
  const value = numberAt(table, rows[0], column);
  const other = rows.find((row) => numberAt(table, row, column) !== value);
  if (other) throw cellError(table, other, column, `but ${value} on line ${rows[0].line}. A year has one value of it.`);
  return value;
}

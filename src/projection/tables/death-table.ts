import { InputError } from "../../io/input-error.js";
import { cellError, numberAt, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES, type Sex } from "../dimensions.js";
import { valueColumn } from "./columns.js";
import { type Grid, refuseLateStart } from "./grid.js";
import { probabilitiesFromRates } from "./life-table.js";
import { CENTENARIAN, singleAgeRates } from "./single-age-rates.js";
import type { Span } from "./span.js";
import { byYear, type Request, selectRows } from "./yearly.js";

/** From this age so few may be exposed that a rate is above 1 or is missing. */
const FEW_EXPOSED_FROM = 90;
/** One death in under four days of exposure. */
const HIGHEST_RATE = 100;
/** Below this age a table says too little about old age to be continued. */
const LOWEST_LAST_AGE = 59;

export interface DeathTable {
  /** By sex and age at the end of the year. */
  readonly probabilityOf: (year: number) => Float64Array;
  /** Whether the figures were rates, which are converted. */
  readonly isConverted: boolean;
  readonly warnings: string[];
}

/** Reads central rates by age at death, or probabilities by age at the end of the year. */
export function readDeathTable(table: Table, request: Request): DeathTable {
  const { name, index: column } = valueColumn(table, "death_rate", "death_probability");
  const isConverted = name === "death_rate";
  const selection = selectRows(table, request, [0, 1]);
  const { ages, rows } = selection;
  refuseLateStart(table, selection);
  const figures = rows.map((ofPeriod) =>
    ofPeriod.map((row, cell) =>
      isConverted ? rateAt(table, row, column, ages[cell % ages.length]) : probabilityAt(table, row, column),
    ),
  );
  const warnings = [...checkLastAge(table, selection, isConverted), ...missingEarly(table, selection, figures)];
  const ofSex = (given: readonly number[], sex: Sex): ArrayLike<number> =>
    isConverted ? probabilitiesFromRates(singleAgeRates(ages, given), sex) : asGiven(ages, given);
  const convert = (ofYear: readonly number[]): Float64Array => {
    const probabilities = new Float64Array(SEX_AGES);
    SEXES.forEach((sex, index) => {
      // A table with no column of sex has one set of figures for both.
      const first = (index * ages.length) % ofYear.length;
      probabilities.set(ofSex(ofYear.slice(first, first + ages.length), sex), index * AGES);
    });
    return probabilities;
  };
  return { probabilityOf: byYear(selection, figures, convert, !isConverted), isConverted, warnings };
}

function probabilityAt(table: Table, row: Row, column: number): number {
  const probability = numberAt(table, row, column);
  if (probability >= 0 && probability <= 1) return probability;
  throw cellError(table, row, column, "but a probability lies between 0 and 1.");
}

function rateAt(table: Table, row: Row, column: number, { first }: Span): number {
  const fewExposed = first >= FEW_EXPOSED_FROM;
  const rate = fewExposed ? (optionalNumberAt(table, row, column) ?? Number.NaN) : numberAt(table, row, column);
  if (rate < 0) throw cellError(table, row, column, "but a rate cannot be negative.");
  if (rate > (fewExposed ? HIGHEST_RATE : 1)) {
    throw cellError(
      table,
      row,
      column,
      `which is impossible at age ${first}. Give deaths per person-year, not per 1,000.`,
    );
  }
  return rate;
}

function asGiven(ages: readonly Span[], given: readonly number[]): Float64Array {
  const probabilities = new Float64Array(AGES);
  for (const [index, { first }] of ages.entries()) probabilities.fill(given[index], first);
  return probabilities.fill(1, OLDEST_AGE);
}

/** Among centenarians a missing rate is usual. Before that, it may be a slip. */
function missingEarly(table: Table, { ages, rows }: Grid, figures: readonly (readonly number[])[]): string[] {
  const missing = rows.flatMap((ofPeriod, period) =>
    ofPeriod.filter((_, cell) => Number.isNaN(figures[period][cell]) && ages[cell % ages.length].first < CENTENARIAN),
  );
  if (missing.length === 0) return [];
  const more = missing.length > 1 ? `, as are ${missing.length - 1} more below age ${CENTENARIAN}` : "";
  return [`${table.file}:${missing[0].line}: the rate is missing${more}. A curve fitted to the other ages stands in.`];
}

function checkLastAge(table: Table, { ages, rows }: Grid, isConverted: boolean): string[] {
  const { last } = ages[ages.length - 1];
  if (last < LOWEST_LAST_AGE) {
    throw new InputError(`the ages end at ${last}. Add the older ages, or mark the last as open, as in ${last}+.`, {
      file: table.file,
      line: rows[0][ages.length - 1].line,
    });
  }
  if (last + 1 >= CENTENARIAN) return [];
  const beyond = isConverted ? "follows a curve fitted to its oldest ages" : "stays at that of the last age";
  return [`${table.file} ends at age ${last}. Mortality at higher ages ${beyond}.`];
}

/** The optional files in which each group has a schedule by age of its own, as `mosart estimate` writes them. */

import { cellError, integerAt, type Row, type Table } from "../../io/table.js";
import type { ByGroup } from "../assumptions.js";
import { BACKGROUNDS } from "../dimensions.js";
import { bySexAndAge, OLDEST_MIGRANT, readAgeSpline, scaledProbabilities } from "./age-schedule.js";
import { type Band, bandOfEachGroup, IMMIGRANT_BACKGROUNDS, readBands } from "./bands.js";
import { FACTOR, integerWithin, labelAt, numberWithin, requireRows, SHARE, YEAR } from "./cells.js";
import { FERTILITY_COLUMNS, hadwiger } from "./fertility.js";

export const SHAPE_COLUMNS = Object.keys(FERTILITY_COLUMNS).slice(1);

/**
 * A function from a year and the other women's FERTILITY_COLUMNS to birth probabilities, which are undefined before
 * the file's first year. Each band of immigrant women has a multiple of the others' level, and its own shape.
 */
export function readGroupFertility(table: Table): (year: number, ofOthers: readonly number[]) => ByGroup | undefined {
  const fromYear = fromYearOf(table);
  const bands = readBands(table, IMMIGRANT_BACKGROUNDS, "factor", FACTOR);
  const shapes = rowsOfBands(table, bands).map(([row]) => {
    const [mean, deviation, skewness] = SHAPE_COLUMNS.map((name) =>
      numberWithin(table, row, name, FERTILITY_COLUMNS[name]),
    );
    return hadwiger(mean, deviation, skewness);
  });
  const bandOfGroup = bandOfEachGroup(bands);
  return (year, [children, mean, deviation, skewness]) => {
    if (year < fromYear) return undefined;
    const others = scaledProbabilities(hadwiger(mean, deviation, skewness), children);
    const immigrants = bands.map(({ value }, band) => scaledProbabilities(shapes[band], children * value));
    return bandOfGroup.map((band) => (band < 0 ? others : immigrants[band]));
  };
}

/** A function from a year to its emigration probabilities, which are undefined before the file's first year. */
export function readGroupEmigration(table: Table): (year: number) => ByGroup | undefined {
  const fromYear = fromYearOf(table);
  const firstRows = new Map(table.rows.toReversed().map((row) => [bandKeyOf(table, row), row]));
  const rows = [...firstRows.values()].sort((one, other) => one.line - other.line);
  const bands = readBands({ ...table, rows }, [...BACKGROUNDS.keys()], "male", SHARE);
  const schedules = rowsOfBands(table, bands).map((own) =>
    bySexAndAge(readAgeSpline(table, own, SHARE), OLDEST_MIGRANT),
  );
  const probabilities = bandOfEachGroup(bands).map((band) => schedules[band]);
  return (year) => (year < fromYear ? undefined : probabilities);
}

function fromYearOf(table: Table): number {
  const [first] = requireRows(table, table.rows);
  const year = integerWithin(table, first, "from_year", YEAR);
  const other = table.rows.find((row) => integerAt(table, row, "from_year") !== year);
  if (other) throw cellError(table, other, "from_year", `but ${year} on line ${first.line}. Give all rows the same.`);
  return year;
}

function bandKeyOf(table: Table, row: Row): string {
  return `${labelAt(table, row, "background", BACKGROUNDS)} ${integerAt(table, row, "years_of_residence")}`;
}

function rowsOfBands(table: Table, bands: readonly Band[]): Row[][] {
  const keys = table.rows.map((row) => bandKeyOf(table, row));
  return bands.map(({ background, yearsOfResidence }) =>
    table.rows.filter((_, index) => keys[index] === `${BACKGROUNDS[background]} ${yearsOfResidence}`),
  );
}

import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import type { Arrivals } from "../assumptions.js";
import { AGES, BACKGROUNDS, groupOf, LONGEST_RESIDENCE, REST_OF_POPULATION } from "../dimensions.js";
import { total } from "../sums.js";
import { bySexAndAge, OLDEST_MIGRANT, readAgeSpline } from "./age-schedule.js";
import { type Band, IMMIGRANT_BACKGROUNDS, readBands } from "./bands.js";
import { type Columns, PERSONS, type Range, rowsByLabel, SHARE } from "./cells.js";
import type { Spline } from "./spline.js";
import { type Surface, surfaceByYear } from "./surface.js";

/** The backgrounds that arrive, which are the first four: returning Norwegians, and the three country groups. */
export const ORIGINS: readonly number[] = [REST_OF_POPULATION, ...IMMIGRANT_BACKGROUNDS];

export const IMMIGRATION_COLUMNS: Columns = Object.fromEntries(ORIGINS.map((origin) => [BACKGROUNDS[origin], PERSONS]));

export const AGE_FACTOR: Range = { least: 0.01, most: 100 };

/** Whoever first came at this age or below can return after any years of residence, so no stream is without ages. */
const YOUNG_ENOUGH_TO_RETURN = OLDEST_MIGRANT - LONGEST_RESIDENCE;

/** For each origin, the relative number who arrive by sex and age. For immigrants it is the age at first arrival. */
export function readArrivalAges(table: Table): Spline[] {
  return rowsByLabel(table, "background", Object.keys(IMMIGRATION_COLUMNS)).map((rows, origin) => {
    const spline = readAgeSpline(table, rows, PERSONS);
    if (total(bySexAndAge(spline, YOUNG_ENOUGH_TO_RETURN)) > 0) return spline;
    const cause = `nobody of ${BACKGROUNDS[origin]} arrives at ages 0-${YOUNG_ENOUGH_TO_RETURN}.`;
    throw new InputError(`${cause} Give a figure above 0.`, { file: table.file, line: rows[0].line });
  });
}

/** The share of each country group's immigrations that have so many years of residence: 0 for a first immigration. */
export function readResidenceOnArrival(table: Table): Band[] {
  const bands = readBands(table, IMMIGRANT_BACKGROUNDS, "share", SHARE);
  const labels = IMMIGRANT_BACKGROUNDS.map((background) => BACKGROUNDS[background]);
  rowsByLabel(table, "background", labels).forEach((rows, index) => {
    const own = bands.filter((band) => band.background === IMMIGRANT_BACKGROUNDS[index]);
    const sum = own.reduce((sofar, band) => sofar + band.value, 0);
    if (Math.abs(sum - 1) > 1e-9) {
      const message = `the shares of ${labels[index]} sum to ${Number(sum.toPrecision(10))}. Make them sum to 1.`;
      throw new InputError(message, { file: table.file, line: rows[0].line });
    }
  });
  return bands;
}

/** The streams of arrivals in a year, given its IMMIGRATION_COLUMNS. */
export type Immigration = (year: number, persons: readonly number[]) => Arrivals[];

/** `ageFactors` tilt the ages of all who arrive in a year, and leave their number as it is. */
export function immigrationOf(ages: readonly Spline[], ageFactors: Surface, residence: readonly Band[]): Immigration {
  const streams = [{ background: REST_OF_POPULATION, yearsOfResidence: 0, value: 1 }, ...residence];
  const patterns = streams.map(({ background, yearsOfResidence }) => agesAfter(ages[background], yearsOfResidence));
  const factorsOf = surfaceByYear(ageFactors);
  let latest: { factors: readonly number[]; profiles: Float64Array[] } | undefined;
  return (year, persons) => {
    const factors = factorsOf(year);
    if (latest?.factors !== factors) latest = { factors, profiles: patterns.map((own) => sharesOf(own, factors)) };
    const { profiles } = latest;
    return streams.map(({ background, yearsOfResidence, value }, stream) => ({
      group: groupOf(background, yearsOfResidence),
      persons: persons[background] * value,
      profile: profiles[stream],
    }));
  };
}

/** Those who return are older than first arrivals by their years of residence, so none came before they were born. */
function agesAfter(ages: Spline, years: number): Float64Array {
  const first = bySexAndAge(ages, OLDEST_MIGRANT - years);
  return first.map((_, cell) => (cell % AGES >= years ? first[cell - years] : 0));
}

function sharesOf(pattern: Float64Array, factors: readonly number[]): Float64Array {
  const shares = new Float64Array(pattern.length);
  for (let cell = 0; cell < shares.length; cell++) shares[cell] = pattern[cell] * factors[cell];
  const sum = total(shares);
  for (let cell = 0; cell < shares.length; cell++) shares[cell] /= sum;
  return shares;
}

import type { Table } from "../../io/table.js";
import type { ByGroup } from "../assumptions.js";
import { BACKGROUNDS, REST_OF_POPULATION } from "../dimensions.js";
import { bySexAndAge, OLDEST_MIGRANT, readAgeSpline, scaledProbabilities } from "./age-schedule.js";
import { type Band, bandOfEachGroup, readBands } from "./bands.js";
import { type Columns, FACTOR, rowsByLabel, SHARE } from "./cells.js";

/** The immigrant categories: the backgrounds without their country group. */
const CATEGORIES = ["rest_of_population", "immigrant", "norwegian_born"];

export const EMIGRATION_FACTOR_COLUMNS: Columns = { rest_of_population: FACTOR, immigrants_and_children: FACTOR };

export function readEmigrationBands(table: Table): Band[] {
  return readBands(table, [...BACKGROUNDS.keys()], "probability", SHARE);
}

/** For each background, the relative chance of leaving by sex and age. */
export function readEmigrationAges(table: Table): Float64Array[] {
  const patterns = rowsByLabel(table, "category", CATEGORIES).map((rows) =>
    bySexAndAge(readAgeSpline(table, rows, FACTOR), OLDEST_MIGRANT),
  );
  return BACKGROUNDS.map((name) => patterns[CATEGORIES.findIndex((category) => name.startsWith(category))]);
}

/** A function from a year's EMIGRATION_FACTOR_COLUMNS to its probabilities. Like years in a row share their arrays. */
export function emigrationProbabilitiesBy(
  bands: readonly Band[],
  ages: readonly Float64Array[],
): (factors: readonly number[]) => ByGroup {
  const bandOfGroup = bandOfEachGroup(bands);
  let latest: { rest: number; others: number; probabilities: ByGroup } | undefined;
  return ([rest, others]) => {
    if (latest?.rest !== rest || latest.others !== others) {
      const schedules = bands.map(({ background, value }) =>
        scaledProbabilities(ages[background], value * (background === REST_OF_POPULATION ? rest : others)),
      );
      latest = { rest, others, probabilities: bandOfGroup.map((band) => schedules[band]) };
    }
    return latest.probabilities;
  };
}

import type { Table } from "../../io/table.js";
import type { ByGroup } from "../assumptions.js";
import { BACKGROUNDS } from "../dimensions.js";
import { bySexAndAge, OLDEST_MIGRANT, readAgeSpline, scaledProbabilities } from "./age-schedule.js";
import { type Band, bandOfEachGroup, readBands } from "./bands.js";
import { FACTOR, rowsByLabel, SHARE } from "./cells.js";

/** The immigrant categories: the backgrounds without their country group. */
const CATEGORIES = ["rest_of_population", "immigrant", "norwegian_born"];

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

/** A function from a year's factor to its probabilities. A run of years with the same factor shares its arrays. */
export function emigrationProbabilitiesBy(
  bands: readonly Band[],
  ages: readonly Float64Array[],
): (factor: number) => ByGroup {
  const bandOfGroup = bandOfEachGroup(bands);
  let latest: { factor: number; probabilities: ByGroup } | undefined;
  return (factor) => {
    if (latest?.factor !== factor) {
      const schedules = bands.map((band) => scaledProbabilities(ages[band.background], band.value * factor));
      latest = { factor, probabilities: bandOfGroup.map((band) => schedules[band]) };
    }
    return latest.probabilities;
  };
}

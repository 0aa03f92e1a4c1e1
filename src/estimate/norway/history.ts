import type { Stock } from "../../projection/assumptions.js";
import { immigrationOf } from "../../projection/defaults/immigration.js";
import { total } from "../../projection/sums.js";
import { range } from "../../rules/range.js";
import { significant } from "../numbers.js";
import { fitArrivalAgeFactors, NO_AGE_FACTORS } from "./arrival-age-factors.js";
import { FIRST_ARRIVAL_AGES, fitArrivalAges } from "./arrival-ages.js";
import { type CalibratedYear, calibrateYear } from "./calibrate-year.js";
import { fitEmigrationBalance } from "./emigration-balance.js";
import { fitEmigrationBands } from "./emigration-levels.js";
import type { Given } from "./given.js";
import { knownImmigration, splitByOrigin } from "./gross-immigration.js";
import { type MigrationPatterns, type Model, modelOf, type VitalSchedules } from "./model.js";
import type { Observed } from "./observed.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR } from "./years.js";

/** Who leaves depends on who came, so the patterns and the run are fitted in turn. */
const ROUNDS = 6;

/** Fits the patterns of migration, and the levels of each observed year. */
export function fitHistory(
  start: Stock,
  vital: VitalSchedules,
  observed: Observed,
  given: Given,
): { migration: MigrationPatterns; history: CalibratedYear[] } {
  let migration: MigrationPatterns = {
    arrivalAges: FIRST_ARRIVAL_AGES,
    arrivalAgeFactors: NO_AGE_FACTORS,
    emigrationBands: given.emigrationBands,
  };
  let history = runHistory(start, modelOf(given, vital, migration), () => 1, observed, given);
  for (let round = 0; round < ROUNDS; round++) {
    const arrivalAges = fitArrivalAges(history, observed);
    const untilted = immigrationOf(arrivalAges, NO_AGE_FACTORS, given.residenceOnArrival);
    migration = {
      arrivalAges,
      arrivalAgeFactors: fitArrivalAgeFactors(history, untilted, observed),
      emigrationBands: fitEmigrationBands(migration.emigrationBands, history, observed),
    };
    const balance = fitEmigrationBalance(history, given.immigrantCounts);
    history = runHistory(start, modelOf(given, vital, migration), balance, observed, given);
  }
  return { migration, history };
}

/** Meets each year's births and closing total: by emigration where immigration is known, or else by immigration. */
function runHistory(
  start: Stock,
  model: Model,
  balance: (year: number) => number,
  observed: Observed,
  given: Given,
): CalibratedYear[] {
  const history: CalibratedYear[] = [];
  for (const year of range(FIRST_YEAR + 1, LAST_OBSERVED_YEAR)) {
    const previous = history.at(-1);
    const known = knownImmigration(observed, given, year);
    const split = (persons: number): number[] => splitByOrigin(given, year, persons);
    const {
      children,
      emigrationFactors: [, factor],
    } = previous?.levels ?? { children: 2, emigrationFactors: [1, 1] };
    const emigrationFactors = [significant(factor * balance(year), 3), factor];
    const guess = { children, emigrationFactors, immigration: known ?? split(0) };
    const targets = {
      fertility: { births: total(observed.births.of(year)) },
      growth: { population: total(observed.population.of(year + 1)) },
      splitImmigration: known ? undefined : split,
    };
    history.push(calibrateYear(previous?.stock ?? start, year, model(year), guess, targets));
  }
  return history;
}

import { type Columns, defineStep, defineUpdate, LIVING, NO_ROW, type Step, uniform } from "../../engine/index.js";
import { immigrantShares, movesIn, sharesOfResidents } from "../../projection/regions/moves/moving.js";
import type { mother } from "../fertility/attributes.js";
import { NO_REGION, type RegionAttributes, type RegionDriver } from "./attributes.js";
import { chooseRegion } from "./choose.js";
import { guideOf, type Households, householdsOf, type Living, settle } from "./households.js";
import type { RegionInputs } from "./inputs.js";

const HOMES = "regions.homes";

/** Keeps last year's region, and takes the emigrants out of theirs. */
export function lastYear(attributes: RegionAttributes): Step {
  return defineUpdate({
    name: "regions.last_year",
    cohorts: { status: [...LIVING, "dead"] },
    writes: attributes,
    apply({ cohort: { start, end, status }, columns }) {
      columns.previousRegion.set(columns.region.subarray(start, end), start);
      if (status === "abroad") columns.region.fill(NO_REGION, start, end);
    },
  });
}

/**
 * Gives each household one region. Those who have joined it move to its head, and a household in which all are new to
 * the country settles as BEFREG's immigrants do or, in the base year, as its residents live.
 */
export function homes(inputs: RegionInputs, attributes: RegionAttributes, living: Living): Step {
  return defineStep({
    name: HOMES,
    reads: living.reads,
    writes: attributes,
    draws: [{ name: HOMES }],
    run(serial) {
      const driver = serial as unknown as RegionDriver;
      const { region, key } = driver.columns;
      const { high, low } = driver.draw(HOMES).key;
      placeNewborns(driver);
      const households = householdsOf(driver, living);
      const sharesOf = newcomersShares(inputs, driver.year);
      for (let household = 0; household < households.count; household++) {
        let home = homeOf(households, household, region) - 1;
        if (home < 0) {
          const head = households.rows[households.first[household]];
          home = chooseRegion(sharesOf(guideOf(households, household)), uniform(high, low, key[head]));
        }
        settle(households, household, region, home);
      }
    },
  });
}

function placeNewborns({ columns, people, cohorts }: RegionDriver): void {
  const mothers = (columns as unknown as Columns<[typeof mother], []>).mother;
  for (const { start, end, status } of cohorts({ status: [...LIVING, "dead"], ages: [0, 0] })) {
    for (let row = start; row < end; row++) {
      const mothersRow = people.rowOf(mothers[row]);
      if (mothersRow === NO_ROW) continue;
      columns.previousRegion[row] = columns.previousRegion[mothersRow];
      if (status !== "abroad") columns.region[row] = columns.previousRegion[row];
    }
  }
}

/** The region of the first member who has one: the head, and then the others from the oldest. */
function homeOf({ first, rows }: Households, household: number, region: Int16Array): number {
  for (let member = first[household]; member < first[household + 1]; member++)
    if (region[rows[member]] !== NO_REGION) return region[rows[member]];
  return NO_REGION;
}

function newcomersShares({ baseYear, moving, residents }: RegionInputs, year: number): (cell: number) => Float64Array {
  const step = year - baseYear;
  const moves = step > 0 ? movesIn(moving, step) : undefined;
  const known: Float64Array[] = [];
  return (cell) => {
    known[cell] ??= moves
      ? immigrantShares(moving, moves, cell, residents[step])
      : sharesOfResidents(residents[0], cell);
    return known[cell];
  };
}

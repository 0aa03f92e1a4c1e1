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
 * Gives each household one region. Those who have joined it move there, and a household in which all are new to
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
        const number = uniform(high, low, key[households.rows[households.first[household]]]);
        const held = homeOf(households, household, region, number);
        const home = held === NO_REGION ? chooseRegion(sharesOf(guideOf(households, household)), number) : held - 1;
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

/**
 * The head's region, or else that of the oldest member who has one. Two partners from different regions settle where
 * more of the household has lived, and by the toss of a coin if that is even.
 */
function homeOf({ first, rows, decides }: Households, household: number, region: Int16Array, toss: number): number {
  const [start, end] = [first[household], first[household + 1]];
  let [home, partners] = [NO_REGION, NO_REGION];
  for (let member = start; member < end; member++) {
    home ||= region[rows[member]];
    if (member > start && decides[member]) partners = region[rows[member]];
  }
  if (partners === NO_REGION || partners === home) return home;
  let lead = toss - 0.5;
  for (let member = start; member < end; member++)
    lead += Number(region[rows[member]] === home) - Number(region[rows[member]] === partners);
  return lead > 0 ? home : partners;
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

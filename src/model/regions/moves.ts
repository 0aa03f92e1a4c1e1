import { defineStep, drawEvents, type Step, uniform } from "../../engine/index.js";
import { movesIn } from "../../projection/regions/moves/moving.js";
import type { RegionAttributes, RegionDriver } from "./attributes.js";
import { chooseRegion, NOWHERE } from "./choose.js";
import { guideOf, householdsOf, type Living, settle } from "./households.js";
import type { RegionInputs } from "./inputs.js";
import { movingChances } from "./moving-chances.js";

const MOVES = "regions.moves";
const DESTINATION = "regions.destination";

/** Households move whole, as many persons of each group as BEFREG expects, and to where its moving matrix sends them. */
export function moves({ baseYear, moving }: RegionInputs, attributes: RegionAttributes, living: Living): Step {
  return defineStep({
    name: MOVES,
    reads: [...living.reads, attributes[1]],
    writes: [attributes[0]],
    draws: [{ name: MOVES, family: "binomial" }, { name: DESTINATION }],
    run(serial) {
      const driver = serial as unknown as RegionDriver;
      const { columns } = driver;
      const { leaving, pull } = movesIn(moving, driver.year - baseYear);
      const households = householdsOf(driver, living);
      const heads = households.first.subarray(0, -1).map((member) => households.rows[member]);
      const keys = heads.map((row) => columns.key[row]);
      const leaves = drawEvents(driver, MOVES, keys, movingChances(households, columns, leaving));
      const { high, low } = driver.draw(DESTINATION).key;
      for (let household = 0; household < households.count; household++) {
        if (!leaves[household]) continue;
        const origin = columns.region[heads[household]] - 1;
        const weights = pull[moving.areaOf[origin]][moving.groupOf[guideOf(households, household)]];
        const destination = chooseRegion(weights, uniform(high, low, keys[household]), origin);
        if (destination !== NOWHERE) settle(households, household, columns.region, destination);
      }
    },
  });
}

import { defineStep, type Step, Stream } from "../../engine/index.js";
import { movesIn } from "../../projection/regions/moves/moving.js";
import { total } from "../../projection/sums.js";
import type { RegionAttributes, RegionDriver } from "./attributes.js";
import { chooseRegion, NOWHERE } from "./choose.js";
import { guideOf, householdsOf, type Living, settle } from "./households.js";
import type { RegionInputs } from "./inputs.js";
import { Surplus } from "./surplus.js";

const ALIGNMENT = "regions.alignment";

/** What a region's share of the residents weighs beside its pull, so that one with no pull can still be filled. */
const SIZE_WEIGHT = 0.001;

/**
 * Brings each region's residents, by sex and age group, to BEFREG's share of the sample. Births, deaths and emigration
 * are drawn without regard to region, so the moves alone would not. Households that are moving anyway get another
 * destination first; only then are others moved.
 */
export function alignment(inputs: RegionInputs, attributes: RegionAttributes, living: Living): Step {
  const { baseYear, moving, regions, residents } = inputs;
  const anyoneMoves = moving.longRun.leaving.some((probabilities) => total(probabilities) > 0);
  return defineStep({
    name: ALIGNMENT,
    reads: [...living.reads, attributes[1]],
    writes: [attributes[0]],
    draws: [{ name: ALIGNMENT }],
    run(serial) {
      const driver = serial as unknown as RegionDriver;
      const { year, columns } = driver;
      const households = householdsOf(driver, living);
      const { count, first, rows } = households;
      const surplus = new Surplus(households, columns.region, residents[year - baseYear]);
      const before = surplus.totals.slice();
      const { pull } = movesIn(moving, year - baseYear);
      const stream = new Stream(driver.draw(ALIGNMENT).key);
      const weights = new Float64Array(regions.length);

      function relocate(household: number): boolean {
        const head = rows[first[household]];
        const [home, origin] = [columns.region[head] - 1, columns.previousRegion[head] - 1];
        if (!surplus.findRoom(household, home, weights)) return false;
        const pulls =
          origin === NOWHERE ? [] : pull[moving.areaOf[origin]][moving.groupOf[guideOf(households, household)]];
        for (let place = 0; place < weights.length; place++) {
          // To stay where it was weighs as much as all other regions together.
          const own = place === origin ? 1 : (pulls[place] ?? 0);
          weights[place] *= own + (SIZE_WEIGHT * (surplus.targets[place] + 1)) / rows.length;
        }
        const destination = chooseRegion(weights, stream.uniform());
        surplus.move(household, home, destination);
        settle(households, household, columns.region, destination);
        return true;
      }

      const everyone = Int32Array.from({ length: count }, (_, household) => household);
      for (let index = 0; index < count; index++) stream.pick(everyone, index, count);
      const onTheMove = everyone.filter((household) => {
        const head = rows[first[household]];
        return columns.region[head] !== columns.previousRegion[head];
      });
      let passes = 0;
      for (const candidates of anyoneMoves ? [onTheMove, everyone] : [onTheMove]) {
        // Each move lowers a sum of squares by a margin, so this ends.
        for (let moved = 1; moved > 0; passes++) {
          moved = 0;
          for (const household of candidates) moved += Number(relocate(household));
        }
      }

      regions.forEach(({ code }, place) => {
        const target = surplus.targets[place];
        const after = Math.round(target + surplus.totals[place]);
        const counts = {
          persons: rows.length,
          target,
          before: Math.round(target + before[place]),
          after,
          drawn: after,
        };
        const search = { shortfall: target - after, shift: 0, iterations: passes };
        driver.recordAlignment("regions", { year, group: code, outcome: ALIGNMENT, ...counts, ...search });
      });
    },
  });
}

import { Pool } from "../kinds/pool.js";
import { declare } from "../reestimation.js";
import { Rule } from "../rule.js";

const FIFTHS = 5;
const LIVING = ["resident", "abroad"] as const;

/**
 * Within one run the thresholds must be uniform, whichever replicate it is. That they give the right deaths is tested
 * by the re-estimations of the deaths themselves.
 */
export const thresholds = declare(
  "uniform number",
  { step: "mortality.thresholds", columns: ["deathThreshold"] },
  () => {
    const pools = Array.from({ length: FIFTHS }, () => new Pool());
    const kept = new Rule("everyone alive has a threshold from 0 to 1, and it is drawn only once");
    return {
      source: "the documented rules",
      observe(change) {
        for (const status of LIVING) {
          change.after.visit<"deathThreshold">(status, ({ id, deathThreshold }) => {
            const earlier = change.before.find<"deathThreshold">(id)?.deathThreshold ?? -1;
            const isRight = earlier < 0 ? deathThreshold > 0 && deathThreshold < 1 : deathThreshold === earlier;
            kept.check(isRight, () => change.describe(id));
            if (earlier >= 0) return;
            for (const [fifth, pool] of pools.entries())
              pool.add(1, Number(Math.floor(deathThreshold * FIFTHS) === fifth), 1 / FIFTHS, 0);
          });
        }
      },
      evidence: () => [
        ...kept.findings(),
        ...pools.flatMap((pool, fifth) => (pool.trials > 0 ? pool.test(`fifth ${fifth + 1}`) : [])),
      ],
    };
  },
);

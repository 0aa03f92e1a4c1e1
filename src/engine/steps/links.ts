import { Scratch } from "../scratch.js";
import { LIVING } from "../store/cohort.js";
import type { Store } from "../store/store.js";
import { followLinks } from "./follow-links.js";
import { type CohortContext, defineStep, type Step } from "./step.js";

export const CLOSING_STEP = "engine.links";

const keptScratch = new Scratch<Int32Array>(Int32Array);
const goneScratch = new Scratch<Int32Array>(Int32Array);

/** The last step of every year: checks the links of the living, and lets go of the dead to whom none leads. */
export function closeYear(store: Store): Step {
  const links = store.attributes.filter((attribute) => attribute.link);
  return defineStep({
    name: CLOSING_STEP,
    reads: links,
    passes: {
      follow({ cohort }: CohortContext): void {
        for (const attribute of links) if (attribute.link) followLinks(store, attribute, attribute.link, cohort);
      },
      release(context: CohortContext): void {
        const { start, end, size, status } = context.cohort;
        const { ids, neededById } = store;
        const kept = keptScratch.take(size);
        const gone = goneScratch.take(size);
        let keeps = 0;
        let goes = 0;
        for (let row = start; row < end; row++) {
          const isNeeded = neededById[ids[row]];
          kept[keeps] = gone[goes] = row;
          keeps += isNeeded;
          goes += 1 - isNeeded;
          neededById[ids[row]] = 0;
        }
        if (status === "dead") context.move(kept.subarray(0, keeps), "dead_earlier");
        context.move(gone.subarray(0, goes), "gone");
      },
    },
    async run(driver) {
      await driver.visit("follow", driver.cohorts({ status: LIVING }));
      await driver.visit("release", driver.cohorts({ status: ["dead", "dead_earlier"] }));
    },
  });
}

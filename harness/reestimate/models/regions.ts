import { type Collector, declare, onlyWithLifeCourses, type Reestimation, type Settings } from "../reestimation.js";
import { alignmentCollector } from "../regions/alignment-tests.js";
import { homesCollector } from "../regions/homes-tests.js";
import { movesCollector } from "../regions/moves-tests.js";

/** A step's model for the runs without life courses and for those with, which have columns for households. */
function inBoth(step: string, draws: readonly string[], start: (settings: Settings) => Collector): Reestimation[] {
  return ([0, 1] as const).map((lifeCourses) => {
    const columns = ["region", "previousRegion", ...(lifeCourses ? ["householdHead", "livesWith"] : ["mother"])];
    return onlyWithLifeCourses(lifeCourses, declare("regions", { step, draws: [step, ...draws], columns }, start));
  });
}

export const [homesWithMothers, homes] = inBoth("regions.homes", [], homesCollector);
export const [movesWithMothers, moves] = inBoth("regions.moves", ["regions.destination"], movesCollector);
export const [alignmentWithMothers, alignment] = inBoth("regions.alignment", [], alignmentCollector);

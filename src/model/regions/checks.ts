import { type CohortContext, type Columns, defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { fail } from "../population/checks.js";
import { NO_REGION, type RegionAttributes } from "./attributes.js";
import type { Living } from "./households.js";

/** Every resident lives in a region, which is that of the whole household, and nobody abroad does. */
export function regionCheck([region]: RegionAttributes, living: Living): Step {
  const codes = region.categories?.length ?? 0;
  return defineUpdate({
    name: "check.regions",
    cohorts: { status: LIVING },
    reads: [...living.reads, region],
    apply(given) {
      const context = given as unknown as CohortContext<Columns<[typeof region], []>>;
      const { cohort, columns, people } = context;
      for (let row = cohort.start; row < cohort.end; row++) {
        const own = columns.region[row];
        if (cohort.status === "abroad") {
          if (own !== NO_REGION) fail(context, row, "is abroad, but has a region of residence");
          continue;
        }
        if (own <= NO_REGION || own >= codes) fail(context, row, "is resident, but in no region");
        const head = living.headOf(context, row, cohort.age);
        if (columns.region[head] !== own)
          fail(
            context,
            row,
            `lives in another region than the head of the household, ${people.describe(columns.id[head])}`,
          );
      }
    },
  });
}

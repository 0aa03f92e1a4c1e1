import { type CohortContext, type Columns, defineStep, type Step } from "../../engine/index.js";
import { NO_REGION, type RegionAttributes } from "../../model/regions/attributes.js";
import { SEXES } from "../../projection/dimensions.js";
import type { Place } from "../../projection/regions/input/places.js";
import { roundedPersons } from "../result-table.js";

type Counts = Record<"residents" | "inMoves" | "outMoves", Int32Array>;

/** Residents by region, sex and age, and their moves between regions, weighted to the whole population. */
export function regionalTables(regions: readonly Place[], attributes: RegionAttributes, sampleSize: number): Step {
  function count({ cohort, columns }: CohortContext<Columns<RegionAttributes, []>>): Counts {
    const [residents, inMoves, outMoves] = [0, 1, 2].map(() => new Int32Array(regions.length));
    for (let row = cohort.start; row < cohort.end; row++) {
      const [now, before] = [columns.region[row], columns.previousRegion[row]];
      residents[now - 1]++;
      if (before === now || before === NO_REGION) continue;
      inMoves[now - 1]++;
      outMoves[before - 1]++;
    }
    return { residents, inMoves, outMoves };
  }

  return defineStep({
    name: "tables.regions",
    reads: attributes,
    passes: { count },
    async run(driver) {
      const { year } = driver;
      const cohorts = SEXES.flatMap((sex) => driver.cohorts({ status: "resident", sex }).reverse());
      const counts = await driver.visit("count", cohorts);
      const weighted = (persons: number): number => roundedPersons(persons / sampleSize);
      regions.forEach(({ code, name }, region) => {
        cohorts.forEach(({ sex, age }, position) => {
          const persons = counts[position].residents[region];
          if (persons > 0) driver.record("regional_population", [year, code, sex, age, weighted(persons)]);
        });
        const sums = (["residents", "inMoves", "outMoves"] as const).map((figure) =>
          weighted(counts.reduce((sum, own) => sum + own[figure][region], 0)),
        );
        driver.record("regional_vital_statistics", [year, code, name, ...sums]);
      });
    },
  });
}

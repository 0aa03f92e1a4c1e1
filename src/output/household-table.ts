import { type CohortContext, type Columns, defineStep, type Lot, NOBODY, type Step } from "../engine/index.js";
import { partner } from "../model/couples/attributes.js";
import { AGE_OF_MAJORITY, householdHead, livesWith } from "../model/households/attributes.js";
import { headsIn } from "../model/households/heads.js";
import { tallyByRow } from "../model/households/tally.js";
import { roundedPersons, type TableLayout } from "./result-table.js";

export const HOUSEHOLD_TABLES: Readonly<Record<string, TableLayout>> = {
  households: {
    title: "Resident households on 31 December by type and size, 6 or more persons together",
    columns: ["year", "type", "size", "households", "persons"],
  },
};

/** For a single head and then for a couple: with nobody else, with adults only, and with anyone under 18. */
const TYPES = [
  "living_alone",
  "single_with_adult_children",
  "single_with_children",
  "couple_alone",
  "couple_with_adult_children",
  "couple_with_children",
] as const;

const LARGEST_SIZE = 6;
const CELLS = TYPES.length * LARGEST_SIZE;

/** A head's tally counts all who live with the head or the partner, and in its upper half those under 18 again. */
const MINOR = 1 << 16;

const READS = [householdHead, livesWith, partner] as const;
type Context = CohortContext<Columns<typeof READS, []>>;

function tallyChildren({ cohort, columns, people, arena }: Context, lot: Lot): void {
  const tally = arena.integers(lot);
  const weight = cohort.age < AGE_OF_MAJORITY ? MINOR + 1 : 1;
  for (let row = cohort.start; row < cohort.end; row++) {
    if (columns.livesWith[row] !== NOBODY) Atomics.add(tally, people.rowOf(columns.householdHead[row]), weight);
  }
}

/** The households of each cell that this cohort heads, and after them their persons. */
function countHouseholds(context: Context, lot: Lot): Lot {
  const { columns, arena } = context;
  const heads = headsIn(context);
  const tally = arena.integers(lot);
  const result = arena.take(2 * CELLS, 4);
  const counts = arena.integers(result).fill(0);
  for (let at = 0; at < heads.length; at++) {
    const row = heads[at];
    const couple = +(columns.partner[row] !== NOBODY);
    const size = 1 + couple + (tally[row] & (MINOR - 1));
    const type = 3 * couple + +(tally[row] > 0) + +(tally[row] >= MINOR);
    const cell = type * LARGEST_SIZE + Math.min(size, LARGEST_SIZE) - 1;
    counts[cell]++;
    counts[CELLS + cell] += size;
  }
  return result;
}

export function householdTable(sampleSize: number): Step {
  return defineStep({
    name: "tables.households",
    reads: READS,
    passes: { tallyChildren, countHouseholds },
    async run(driver) {
      const residents = driver.cohorts({ status: "resident" });
      const tally = tallyByRow(driver, residents);
      await driver.visit("tallyChildren", residents, tally);
      const sums = new Float64Array(2 * CELLS);
      for (const lot of await driver.visit("countHouseholds", residents, tally)) {
        const counts = driver.arena.integers(lot);
        for (let cell = 0; cell < sums.length; cell++) sums[cell] += counts[cell];
      }
      for (let cell = 0; cell < CELLS; cell++) {
        if (sums[cell] === 0) continue;
        const figures = [sums[cell], sums[CELLS + cell]].map((count) => roundedPersons(count / sampleSize));
        const type = TYPES[Math.floor(cell / LARGEST_SIZE)];
        driver.record("households", [driver.year, type, (cell % LARGEST_SIZE) + 1, ...figures]);
      }
    },
  });
}

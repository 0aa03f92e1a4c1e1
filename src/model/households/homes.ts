import {
  type CohortContext,
  type Columns,
  defineStep,
  type Key,
  LIVING,
  NOBODY,
  Scratch,
  type Step,
  uniform,
} from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { partner } from "../couples/attributes.js";
import { father, mother } from "../fertility/attributes.js";
import { AGE_OF_MAJORITY, AGE_OF_OWN_HOME, householdHead, livesWith } from "./attributes.js";
import { FOSTER_HOME, findSiblings, placeOrphans } from "./guardians.js";
import { parentAtHand, sameCountry } from "./relatives.js";

const CUSTODY = "households.custody";

const READS = [partner, mother, father, householdHead] as const;
type Context = CohortContext<Columns<typeof READS, [typeof livesWith]>>;

const partedScratch = new Scratch<Int32Array>(Int32Array);
const chanceScratch = new Scratch<Float64Array>(Float64Array);

/**
 * Follows up the year's births, deaths, migration, unions and break-ups. Whoever has a partner has left home; a child
 * goes with one of two parents who part; and a child without a home gets one with a parent, or else with a guardian.
 */
export function homes(files: ParameterFiles): Step {
  const withFather = files.logit("households/custody.csv", []);

  /** Siblings share the mother's random number, so they are parted only where their chances differ. */
  function followOneParent(context: Context, { high, low }: Key, rows: Int32Array): void {
    const { columns, people } = context;
    const chances = chanceScratch.take(rows.length);
    withFather.probabilities(context, rows, chances);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const number = uniform(high, low, columns.key[people.rowOf(columns.mother[row])]);
      columns.livesWith[row] = number < chances[index] ? columns.father[row] : columns.mother[row];
    }
  }

  /** Gives the rows of the children who need a guardian. They still name the one whom they have lost. */
  function review(context: Context, custody: Key): number[] {
    const { cohort, columns, people } = context;
    const { code, age } = cohort;
    const orphans: number[] = [];
    const parted = partedScratch.take(cohort.size);
    let partings = 0;
    for (let row = cohort.start; row < cohort.end; row++) {
      const carer = columns.livesWith[row];
      if (carer === NOBODY && age >= AGE_OF_OWN_HOME) continue;
      if (columns.partner[row] !== NOBODY) columns.livesWith[row] = NOBODY;
      else if (sameCountry(code, people.cohortOf(carer))) {
        if (parentsParted(context, row, carer)) parted[partings++] = row;
      } else {
        const parent = parentAtHand(columns, people, row, code);
        if (age >= AGE_OF_MAJORITY) columns.livesWith[row] = sharedHome(context, row, parent) ? parent : NOBODY;
        else if (parent === NOBODY) orphans.push(row);
        else columns.livesWith[row] = parent;
      }
    }
    if (partings > 0) followOneParent(context, custody, parted.subarray(0, partings));
    return orphans;
  }

  return defineStep({
    name: "households.homes",
    reads: READS,
    writes: [livesWith],
    draws: [{ name: CUSTODY }, { name: FOSTER_HOME }],
    passes: { review, findSiblings },
    async run(driver) {
      const orphans = await driver.visit("review", driver.cohorts({ status: LIVING }), driver.draw(CUSTODY).key);
      await placeOrphans(driver, orphans.flat());
    },
  });
}

/** Whether the person was in this parent's household a year ago. The heads are still that year's. */
function sharedHome({ columns, people }: Context, row: number, parent: number): boolean {
  const head = columns.householdHead[row];
  return parent !== NOBODY && head !== NOBODY && head === columns.householdHead[people.rowOf(parent)];
}

/** Whether the child lived with both parents a year ago, and they are both at hand but no longer a couple. */
function parentsParted(context: Context, row: number, carer: number): boolean {
  const { columns, people, cohort } = context;
  const other =
    carer === columns.mother[row] ? columns.father[row] : carer === columns.father[row] ? columns.mother[row] : NOBODY;
  if (other === NOBODY || columns.partner[people.rowOf(carer)] === other) return false;
  return sameCountry(cohort.code, people.cohortOf(other)) && sharedHome(context, row, other);
}

import { HOMOGENEOUS_METHODS } from "../draws/index.js";
import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import type { Lot } from "../store/arena.js";
import type { Attributes, Columns } from "../store/attribute.js";
import { alignGroupPass, alignPools, type PoolAlignment, type Pools } from "./align-pools.js";
import { reportAlignment } from "./aligning.js";
import { batchOf, keepRows, keptRows, rowsAtRisk } from "./at-risk.js";
import { noteChances } from "./chances.js";
import { applyPass, type Chosen, type OutcomeSpec, settle } from "./outcomes.js";
import { checkProbabilities } from "./probabilities.js";
import {
  type AnyColumns,
  type CohortContext,
  type Declaration,
  type Draw,
  defineStep,
  type Rows,
  type Step,
} from "./step.js";

/** Sorts a cohort's persons into classes whose members have the same probabilities. */
export interface Classes<C> {
  /** How many there can be. Those that hold nobody cost next to nothing. */
  readonly count: number;
  /** Writes the class of `rows[i]`, from 0, to `out[i]`. */
  of(context: CohortContext<C>, rows: Rows, out: Int32Array): void;
}

export interface PooledChoiceSpec<C> extends OutcomeSpec<C> {
  readonly classes: Classes<C>;
  /** As in a choice, but asked only of one member of each class. */
  probabilities(context: CohortContext<C>, rows: Rows, out: Float64Array): void;
  readonly alignment?: PoolAlignment<C>;
}

type Spec = PooledChoiceSpec<AnyColumns>;

/** A cohort's persons in pools, one for each class that is present. */
interface Pooled extends Pools {
  readonly rows: Lot | undefined;
  readonly pools: Lot;
}

const memberScratch = new Scratch<Int32Array>(Int32Array);
const classScratch = new Scratch<Int32Array>(Int32Array);
const sizeScratch = new Scratch<Int32Array>(Int32Array);
const poolScratch = new Scratch<Int32Array>(Int32Array);

/**
 * A choice among many persons of few kinds. Probabilities are computed and aligned once for each class in a cohort,
 * and drawn by the homogeneous methods, so a person costs little more than being sorted.
 */
export function definePooledChoice<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  declared: Omit<Declaration<Reads, Writes>, "draws"> & NoInfer<PooledChoiceSpec<Columns<Reads, Writes>>>,
): Step {
  const choice = declared as unknown as Declaration<Attributes, Attributes> & Spec;
  const width = choice.outcomes.length;
  return defineStep({
    ...choice,
    draws: [{ name: choice.name, family: "homogeneous" }],
    passes: {
      pool: (context: CohortContext) => pool(choice, context),
      align: alignGroupPass,
      draw(context: CohortContext, { key, method }: Draw, own: Pooled): Chosen {
        const { arena } = context;
        const rows = keptRows(context, own.rows);
        noteChances(context, choice, rows, arena.floats(own.probabilities), arena.integers(own.pools));
        const outcomes = arena.take(rows.length, 4);
        const undecided = HOMOGENEOUS_METHODS[method].draw(
          batchOf(context, key, rows),
          arena.integers(own.pools),
          arena.floats(own.probabilities),
          width,
          arena.integers(outcomes),
        );
        return { rows: own.rows, outcomes, undecided };
      },
      apply: applyPass(choice),
    },
    async run(driver) {
      const cohorts = driver.cohorts(choice.cohorts);
      const draw = driver.draw(choice.name);
      const pooled = await driver.visit("pool", cohorts);
      const groups = await alignPools(driver, choice, cohorts, pooled);
      const chosen = await driver.visit("draw", cohorts, draw, pooled);
      const counts = await driver.visit("apply", cohorts, undefined, settle(driver, draw, chosen, width));
      reportAlignment(driver, choice, groups, counts);
    },
  });
}

function pool(choice: Spec, context: CohortContext): Pooled {
  const { arena, people, columns } = context;
  const rows = rowsAtRisk(choice, context);
  const lot = arena.take(rows.length, 4);
  const pools = arena.integers(lot).fill(-1);
  choice.classes.of(context, rows, pools);
  const members = memberScratch.take(rows.length);
  const classes = classScratch.take(rows.length);
  const sizes = sizeScratch.take(rows.length);
  // It is never cleared: an entry counts only if the pool that it names is of that class.
  const poolOf = poolScratch.take(choice.classes.count);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    const code = pools[index];
    if (code < 0 || code >= poolOf.length)
      throw new InvariantError(`there is no class ${code} for ${people.describe(columns.id[rows[index]])}`);
    let found = poolOf[code];
    if (found >= count || classes[found] !== code) {
      found = count++;
      poolOf[code] = found;
      classes[found] = code;
      members[found] = rows[index];
      sizes[found] = 0;
    }
    sizes[found]++;
    pools[index] = found;
  }
  const width = choice.outcomes.length;
  const probabilities = arena.take(count * width, 8);
  const out = arena.floats(probabilities).fill(Number.NaN);
  choice.probabilities(context, members.subarray(0, count), out);
  checkProbabilities(out, width, (index) => people.describe(columns.id[members[index]]));
  return { rows: keepRows(context, rows), pools: lot, sizes: arena.keep(sizes.subarray(0, count)), probabilities };
}

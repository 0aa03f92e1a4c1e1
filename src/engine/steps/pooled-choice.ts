import { alignWeighted } from "../alignment/choice/weighted.js";
import { CHOICE_ALIGNMENTS } from "../alignment/index.js";
import { HOMOGENEOUS_METHODS } from "../draws/index.js";
import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import type { Lot } from "../store/arena.js";
import type { Attributes, Columns } from "../store/attribute.js";
import type { Cohort } from "../store/cohort.js";
import {
  type AlignedGroup,
  type AlignmentPeriod,
  attained,
  type ByGroup,
  checkedTargets,
  givenShifts,
  isAlignedIn,
  reportAlignment,
} from "./aligning.js";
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
  type SerialContext,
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
  readonly alignment?: AlignmentPeriod<readonly number[]> & ByGroup<C, readonly number[]>;
}

type Spec = PooledChoiceSpec<AnyColumns>;

/** A cohort's persons in pools, one for each class that is present, with each pool's size and probabilities. */
interface Pooled {
  readonly rows: Lot | undefined;
  readonly pools: Lot;
  readonly sizes: Lot;
  readonly probabilities: Lot;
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
      const groups = alignPools(driver, choice, cohorts, pooled);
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

/** The pools are so few that the main thread aligns them, with no pass over persons. */
function alignPools(
  context: SerialContext,
  { alignment, outcomes }: Spec,
  cohorts: readonly Cohort[],
  pooled: readonly Pooled[],
): AlignedGroup[] {
  if (!alignment) return [];
  const width = outcomes.length;
  const tables = pooled.map(({ probabilities }) => context.arena.floats(probabilities));
  if (!isAlignedIn(alignment, context.year)) {
    cohorts.forEach((cohort, position) => {
      const shifts = givenShifts(alignment, outcomes, { year: context.year, cohort });
      if (shifts.some(Boolean)) CHOICE_ALIGNMENTS.logistic.adjust(tables[position], width, shifts);
    });
    return [];
  }
  const names = cohorts.map((cohort) => alignment.groupOf(cohort));
  return [...alignment.targets(context)].map(([name, target]) => {
    const members = names.flatMap((group, position) => (group === name ? [position] : []));
    const starts = [0];
    for (const position of members) starts.push(starts[starts.length - 1] + tables[position].length);
    const probabilities = new Float64Array(starts[members.length]);
    const sizes = new Int32Array(probabilities.length / width);
    members.forEach((position, index) => {
      probabilities.set(tables[position], starts[index]);
      sizes.set(context.arena.integers(pooled[position].sizes), starts[index] / width);
    });
    const targets = checkedTargets(target, width);
    const aligned = alignWeighted(probabilities, sizes, targets, context.limits);
    members.forEach((position, index) => {
      tables[position].set(probabilities.subarray(starts[index], starts[index + 1]));
    });
    const persons = sizes.reduce((sum, size) => sum + size, 0);
    return { name, members, attained: attained(persons, targets, aligned) };
  });
}

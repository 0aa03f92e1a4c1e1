import { alignWeighted } from "../alignment/choice/weighted.js";
import { type AlignmentLimits, CHOICE_ALIGNMENTS } from "../alignment/index.js";
import type { Arena, Lot } from "../store/arena.js";
import type { Cohort } from "../store/cohort.js";
import {
  type AlignedGroup,
  type AlignmentPeriod,
  type Attained,
  attained,
  type ByGroup,
  checkedTargets,
  givenShifts,
  isAlignedIn,
} from "./aligning.js";
import type { AnyColumns, CohortContext, Driver } from "./step.js";

export type PoolAlignment<C> = AlignmentPeriod<readonly number[]> & ByGroup<C, readonly number[]>;

/** The size of each of a cohort's pools, and its row of probabilities. */
export interface Pools {
  readonly sizes: Lot;
  readonly probabilities: Lot;
}

/** The cohorts that share targets. */
interface Group {
  readonly pooled: readonly Pools[];
  readonly targets: Float64Array;
}

/** The first cohort of a group stands for them all. */
export const alignGroupPass = ({ arena }: CohortContext, limits: AlignmentLimits, group: Group): Attained =>
  alignGroup(arena, limits, group);

/** The pools are so few that one thread aligns a whole group, with no pass over persons. */
export async function alignPools(
  driver: Driver<AnyColumns, { align: typeof alignGroupPass }>,
  { alignment, outcomes }: { readonly alignment?: PoolAlignment<AnyColumns>; readonly outcomes: readonly string[] },
  cohorts: readonly Cohort[],
  pooled: readonly Pools[],
): Promise<AlignedGroup[]> {
  if (!alignment) return [];
  const { year, arena, limits } = driver;
  const width = outcomes.length;
  if (!isAlignedIn(alignment, year)) {
    cohorts.forEach((cohort, position) => {
      const shifts = givenShifts(alignment, outcomes, { year, cohort });
      if (shifts.some(Boolean))
        CHOICE_ALIGNMENTS.logistic.adjust(arena.floats(pooled[position].probabilities), width, shifts);
    });
    return [];
  }
  const names = cohorts.map((cohort) => alignment.groupOf(cohort));
  const groups = [...alignment.targets(driver)].map(([name, target]) => {
    const members = names.flatMap((group, position) => (group === name ? [position] : []));
    return {
      name,
      members,
      pooled: members.map((position) => pooled[position]),
      targets: checkedTargets(target, width),
    };
  });
  const peopled = groups.filter(({ members }) => members.length > 0);
  const results = await driver.visit(
    "align",
    peopled.map(({ members }) => cohorts[members[0]]),
    limits,
    peopled,
  );
  return groups.map((group) => ({
    name: group.name,
    members: group.members,
    attained: results[peopled.indexOf(group)] ?? alignGroup(arena, limits, group),
  }));
}

function alignGroup(arena: Arena, limits: AlignmentLimits, { pooled, targets }: Group): Attained {
  const starts = [0];
  for (const { probabilities } of pooled) starts.push(starts[starts.length - 1] + probabilities.length);
  const probabilities = new Float64Array(starts[pooled.length]);
  const sizes = new Int32Array(probabilities.length / targets.length);
  pooled.forEach((pools, index) => {
    probabilities.set(arena.floats(pools.probabilities), starts[index]);
    sizes.set(arena.integers(pools.sizes), starts[index] / targets.length);
  });
  const aligned = alignWeighted(probabilities, sizes, targets, limits);
  pooled.forEach((pools, index) => {
    arena.floats(pools.probabilities).set(probabilities.subarray(starts[index], starts[index + 1]));
  });
  return attained(
    sizes.reduce((sum, size) => sum + size, 0),
    targets,
    aligned,
  );
}

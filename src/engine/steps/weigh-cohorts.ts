import { addSums } from "../alignment/index.js";
import type { Aligned } from "../alignment/types.js";
import type { Cohort } from "../store/cohort.js";
import {
  type AlignedGroup,
  attained,
  type ByGroup,
  checkedTargets,
  isAlignedIn,
  singleCohortGroups,
} from "./aligning.js";
import type { AnyColumns, Driver } from "./step.js";
import type { Weighed, Weighing, WeighingPasses } from "./weighing.js";

type WeighingDriver = Driver<AnyColumns, Pick<WeighingPasses, keyof WeighingPasses>>;
type Grouping = ByGroup<AnyColumns, number | readonly number[]>;

/** The grouping of a step whose alignment spans several cohorts in this year. */
export function groupingIn({ alignment }: Weighing, year: number): Grouping | undefined {
  return alignment && "targets" in alignment && isAlignedIn(alignment, year) ? alignment : undefined;
}

/** Leaves every cohort's aligned probabilities in the arena. */
export async function weighCohorts(
  driver: WeighingDriver,
  weighing: Weighing,
  cohorts: readonly Cohort[],
): Promise<{ weighed: Weighed[]; groups: AlignedGroup[] }> {
  const weighed = await driver.visit("weigh", cohorts, driver.limits);
  const grouping = groupingIn(weighing, driver.year);
  if (!grouping) return { weighed, groups: singleCohortGroups(cohorts, weighed) };

  /** Runs a pass on the cohorts of several groups at once, each group at its own shifts. */
  const visitGroups = <Pass extends "measure" | "adjust">(pass: Pass, searches: readonly Search[]) =>
    driver.visit<"measure" | "adjust">(
      pass,
      searches.flatMap(({ members }) => members.map((position) => cohorts[position])),
      undefined,
      searches.flatMap(({ members, shifts }) =>
        members.map((position) => ({ probabilities: weighed[position].probabilities, shifts })),
      ),
    ) as Promise<ReturnType<WeighingPasses[Pass]>[]>;

  const width = weighing.outcomes.length;
  const searches = startSearches(driver, weighing, grouping, cohorts);
  for (let open = searches.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
    const sums = await visitGroups("measure", open);
    for (const search of open) {
      const ofNobody = weighing.method.measure(new Float64Array(), width, search.shifts);
      search.advance(addSums([ofNobody, ...sums.splice(0, search.members.length)]));
    }
  }
  const expected = await visitGroups("adjust", searches);
  searches
    .flatMap(({ members }) => members)
    .forEach((position, index) => {
      weighed[position] = { ...weighed[position], expected: expected[index] };
    });
  const groups = searches.flatMap(({ name, members, targets, result }) => {
    const persons = members.reduce((sum, position) => sum + weighed[position].persons, 0);
    return result ? [{ name, members, attained: attained(persons, targets, result) }] : [];
  });
  return { weighed, groups };
}

/** One group's search for its shifts. */
class Search {
  /** Where sums are wanted next or, once there is a result, the shifts found. */
  shifts: Float64Array = new Float64Array();
  result: Aligned | undefined;

  constructor(
    readonly name: string,
    readonly members: readonly number[],
    readonly targets: Float64Array,
    private readonly steps: Generator<Float64Array, Aligned, Float64Array>,
  ) {
    this.#take(steps.next());
  }

  advance(sums: Float64Array): void {
    this.#take(this.steps.next(sums));
  }

  #take(next: IteratorResult<Float64Array, Aligned>): void {
    if (next.done) this.result = next.value;
    this.shifts = next.done ? next.value.shifts : next.value;
  }
}

const isOpen = (search: Search): boolean => search.result === undefined;

function startSearches(
  driver: WeighingDriver,
  { method, outcomes }: Weighing,
  grouping: Grouping,
  cohorts: readonly Cohort[],
): Search[] {
  const names = cohorts.map((cohort) => grouping.groupOf(cohort));
  return [...grouping.targets(driver)].map(([name, target]) => {
    const members = names.flatMap((group, position) => (group === name ? [position] : []));
    const targets = checkedTargets(target, outcomes.length);
    return new Search(name, members, targets, method.search(targets, driver.limits));
  });
}

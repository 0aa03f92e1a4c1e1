import type { Aligned } from "../alignment/types.js";
import { InvariantError } from "../invariant-error.js";
import type { Cohort } from "../store/cohort.js";
import type { CohortContext, SerialContext } from "./step.js";

/** When a process is aligned: the `exogenous_*` and `adjustment_*` of Manual 4.9. */
export interface AlignmentPeriod<Shift = number> {
  /** The X of `sim.adjust.X`. */
  readonly name: string;
  /** The last year that is aligned; every year unless given. */
  readonly lastYear?: number;
  /** The shift in the years after that: one for an event, and one an outcome for a choice. */
  readonly laterShift?: Shift;
  /** Another run's shifts, to apply in the aligned years with no regard to the targets. One that is missing is 0. */
  readonly reused?: ReusedShifts;
}

/** By `shiftKey`. */
export type ReusedShifts = ReadonlyMap<string, number>;

/** The group and outcome are as they stand in `sim.adjust.*`. */
export function shiftKey(year: number, group: string, outcome: string): string {
  return `${year},${group},${outcome}`;
}

/** Each cohort is aligned on its own, to a number of events among its `persons` at risk. */
interface ByCohort<C, Target> {
  target(context: CohortContext<C>, persons: number): Target;
}

/** Cohorts are aligned in groups that share one shift. A cohort whose group has no target is left as it is. */
export interface ByGroup<C, Target> {
  groupOf(cohort: Cohort): string;
  targets(context: SerialContext<C>): ReadonlyMap<string, Target>;
}

/** Targets are in simulated persons: one for an event, and for a choice one an outcome, where NaN leaves it free. */
export type AlignmentSpec<C, Target> = AlignmentPeriod<Target> & (ByCohort<C, Target> | ByGroup<C, Target>);

const isAfter = ({ lastYear }: AlignmentPeriod<unknown>, year: number): boolean =>
  lastYear !== undefined && year > lastYear;

const nameOf = ({ status, sex, age }: Cohort): string => `${status} ${sex} ${age}`;

/** Whether shifts are searched for in this year. */
export function isAlignedIn(period: AlignmentPeriod<unknown>, year: number): boolean {
  return !period.reused && !isAfter(period, year);
}

/** A cohort's shifts in a year with no search, one for each of `outcomes`. */
export function givenShifts(
  period: AlignmentPeriod<number | readonly number[]> & { groupOf?(cohort: Cohort): string },
  outcomes: readonly string[],
  { year, cohort }: { readonly year: number; readonly cohort: Cohort },
): Float64Array {
  const { reused, laterShift = 0 } = period;
  if (!reused || isAfter(period, year)) return Float64Array.from([laterShift].flat());
  const group = period.groupOf ? period.groupOf(cohort) : nameOf(cohort);
  return Float64Array.from(outcomes, (outcome) => reused.get(shiftKey(year, group, outcome)) ?? 0);
}

/** Whether the probabilities are drawn as the step gives them in this year. */
export function isUntouchedIn(period: AlignmentPeriod | undefined, year: number): boolean {
  return !period || (isAfter(period, year) && !period.laterShift);
}

export function checkedTargets(target: number | readonly number[], width: number): Float64Array {
  if (typeof target === "number" ? width > 1 || Number.isNaN(target) : target?.length !== width) {
    throw new InvariantError(`the alignment target is ${target}, where ${width} number(s) were expected`);
  }
  return typeof target === "number" ? Float64Array.of(target) : Float64Array.from(target);
}

/** The result of an alignment in plain arrays, which cross threads faster than typed ones. */
export interface Attained {
  readonly persons: number;
  readonly targets: readonly number[];
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly shifts: readonly number[];
  readonly iterations: number;
}

export function attained(persons: number, targets: Float64Array, aligned: Aligned): Attained {
  const { before, after, shifts, iterations } = aligned;
  return { persons, targets: [...targets], before: [...before], after: [...after], shifts: [...shifts], iterations };
}

/** A group that was aligned, with the positions of its cohorts among those of the step. */
export interface AlignedGroup {
  readonly name: string;
  readonly members: readonly number[];
  readonly attained: Attained;
}

/** Each cohort that was aligned on its own, as a group of one. */
export function singleCohortGroups(
  cohorts: readonly Cohort[],
  results: readonly { readonly attained?: Attained }[],
): AlignedGroup[] {
  return results.flatMap(({ attained }, position) =>
    attained ? [{ name: nameOf(cohorts[position]), members: [position], attained }] : [],
  );
}

/** Logs each target beside what was reached and drawn. `drawn` holds a count an outcome for each cohort. */
export function reportAlignment(
  context: SerialContext,
  { alignment, outcomes }: { readonly alignment?: AlignmentPeriod<unknown>; readonly outcomes: readonly string[] },
  groups: readonly AlignedGroup[],
  drawn: readonly (readonly number[])[],
): void {
  if (!alignment) return;
  for (const { name, members, attained } of groups) {
    attained.targets.forEach((target, outcome) => {
      if (Number.isNaN(target)) return;
      const missed = target - attained.after[outcome];
      context.recordAlignment(alignment.name, {
        year: context.year,
        group: name,
        outcome: outcomes[outcome],
        persons: attained.persons,
        target,
        before: attained.before[outcome],
        after: attained.after[outcome],
        drawn: members.reduce((sum, position) => sum + drawn[position][outcome], 0),
        shortfall: Math.abs(missed) > context.limits.tolerance ? missed : 0,
        shift: attained.shifts[outcome],
        iterations: attained.iterations,
      });
    });
  }
}

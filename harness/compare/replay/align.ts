import { diffArrays } from "diff";
import type { StepPlace } from "./protocol.js";
import type { Journal } from "./run-child.js";

export type Pair<Value> = readonly [Value, Value];

/** A moment at which the two sides can be held to each other. */
export interface Point {
  readonly year: number;
  /** The indexes of the steps that each side has run since the last point. */
  readonly ran: Pair<readonly number[]>;
  /** The index of each side's latest step; -1 before its first. */
  readonly latest: Pair<number>;
  /** Whether both sides ran one step of the same name. */
  readonly shared: boolean;
}

/** The steps that a side began. The step of a crash is the last, and has no digests. */
export function stepsBegun({ steps, crash }: Journal): readonly StepPlace[] {
  return crash?.year === undefined ? steps : [...steps, { year: crash.year, step: crash.step }];
}

function indexesByYear(steps: readonly StepPlace[]): Map<number, number[]> {
  const years = new Map<number, number[]>();
  for (const [index, { year }] of steps.entries()) years.set(year, [...(years.get(year) ?? []), index]);
  return years;
}

/** Steps that stand in place of others make one point. A step that is only added or removed is a point of its own. */
function unmatched(removed: readonly number[], added: readonly number[]): Pair<readonly number[]>[] {
  if (removed.length > 0 && added.length > 0) return [[removed, added]];
  return [...removed.map((index) => [[index], []] as const), ...added.map((index) => [[], [index]] as const)];
}

/** Lines up two sides' steps by name within each year, through the last year that both reached. */
export function alignSteps(a: readonly StepPlace[], b: readonly StepPlace[]): Point[] {
  const [yearsOfA, yearsOfB] = [a, b].map(indexesByYear);
  const [firstYear, lastYear] = [
    Math.min(...yearsOfA.keys(), ...yearsOfB.keys()),
    Math.min(Math.max(...yearsOfA.keys()), Math.max(...yearsOfB.keys())),
  ];
  const points: Point[] = [];
  let latest: Pair<number> = [-1, -1];
  for (let year = firstYear; year <= lastYear; year++) {
    const [inA, inB] = [yearsOfA, yearsOfB].map((years) => years.get(year) ?? []);
    const add = (ran: Point["ran"], shared: boolean): void => {
      latest = [ran[0].at(-1) ?? latest[0], ran[1].at(-1) ?? latest[1]];
      points.push({ year, ran, latest, shared });
    };
    const removed: number[] = [];
    const added: number[] = [];
    const addUnmatched = (): void => {
      for (const ran of unmatched(removed.splice(0), added.splice(0))) add(ran, false);
    };
    const changes = diffArrays(
      inA.map((index) => a[index].step),
      inB.map((index) => b[index].step),
    );
    for (const change of changes) {
      if (change.removed) removed.push(...inA.splice(0, change.count));
      else if (change.added) added.push(...inB.splice(0, change.count));
      else {
        addUnmatched();
        for (const _ of change.value) add([inA.splice(0, 1), inB.splice(0, 1)], true);
      }
    }
    addUnmatched();
  }
  return points;
}

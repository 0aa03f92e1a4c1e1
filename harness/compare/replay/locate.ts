import { alignSteps, type Pair, type Point, stepsBegun } from "./align.js";
import type { Crash, Journal } from "./run-child.js";

export type SideName = "A" | "B";
export const SIDE_NAMES: Pair<SideName> = ["A", "B"];

/** Where two sides' digests first part. */
export interface Parting {
  readonly year: number;
  readonly step: string;
  /** Set if the other side does not run that step at that point. */
  readonly stepOnlyIn?: SideName;
  readonly columns: readonly string[];
  readonly latest: Pair<number>;
}

/** Steps and columns that only one side has. They are no divergence in themselves. */
export interface ModelChanges {
  readonly addedSteps: readonly string[];
  readonly removedSteps: readonly string[];
  readonly addedColumns: readonly string[];
  readonly removedColumns: readonly string[];
}

/** A digest is a sum over persons, so before the first step every column has this one. */
const DIGEST_OF_NOBODY = "0".repeat(16);

const columnsOf = ({ steps }: Journal): string[] => Object.keys(steps[0]?.digests ?? {});
const digestAt = ({ steps }: Journal, index: number, column: string): string =>
  index < 0 ? DIGEST_OF_NOBODY : steps[index].digests[column];

export function modelChanges(a: Journal, b: Journal): ModelChanges {
  const stepsOf = (journal: Journal): string[] => [...new Set(journal.steps.map(({ step }) => step))];
  // What a side did not reach before its crash is not known to be missing.
  const lacking = (side: Journal, other: Journal, namesOf: (journal: Journal) => string[]): string[] =>
    side.crash ? [] : namesOf(other).filter((name) => !namesOf(side).includes(name));
  return {
    addedSteps: lacking(a, b, stepsOf),
    removedSteps: lacking(b, a, stepsOf),
    addedColumns: lacking(a, b, columnsOf),
    removedColumns: lacking(b, a, columnsOf),
  };
}

/** The first point at which a column that both sides have differs, or else the first crash. */
export function locate(a: Journal, b: Journal): Parting | { readonly crash: Crash } | undefined {
  const sides = [a, b] as const;
  const points = alignSteps(stepsBegun(a), stepsBegun(b));
  const crashAt = ({ latest }: Point): Crash | undefined =>
    sides.find(({ steps }, side) => latest[side] >= steps.length)?.crash;
  const crashPoint = points.find(crashAt);
  const reached = crashPoint ? points.slice(0, points.indexOf(crashPoint)) : points;
  const common = columnsOf(a).filter((name) => columnsOf(b).includes(name));
  const differing = ({ latest }: Point): string[] =>
    common.filter((name) => digestAt(a, latest[0], name) !== digestAt(b, latest[1], name));

  for (let index = 0; index < reached.length; index++) {
    const point = reached[index];
    const columns = differing(point);
    if (columns.length === 0) continue;
    // Steps that are split, joined or swapped differ halfway. That is no divergence if the sides meet again that year.
    const later = reached.slice(index + 1).filter(({ year }) => year === point.year);
    const rearranged = !point.shared || later[0]?.shared === false;
    const meeting = rearranged ? later.findIndex((other) => differing(other).length === 0) : -1;
    if (meeting >= 0) index += meeting + 1;
    else return { year: point.year, ...blame(sides, point, columns), columns, latest: point.latest };
  }
  const crash = (crashPoint && crashAt(crashPoint)) ?? a.crash ?? b.crash;
  return crash && { crash };
}

/** Of the steps that lead to a point, the first that changed a differing column, and B's before A's. */
function blame(sides: Pair<Journal>, point: Point, columns: readonly string[]): Pick<Parting, "step" | "stepOnlyIn"> {
  const suspects = [1, 0].flatMap((side) => point.ran[side].map((index) => ({ side, index })));
  const { side, index } =
    suspects.find(({ side, index }) =>
      columns.some((name) => digestAt(sides[side], index, name) !== digestAt(sides[side], index - 1, name)),
    ) ?? suspects[0];
  return { step: sides[side].steps[index].step, stepOnlyIn: point.shared ? undefined : SIDE_NAMES[side] };
}

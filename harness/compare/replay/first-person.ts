import type { Pair } from "./align.js";
import { COHORT, type Dump } from "./dump.js";

/** A number, a category's label, or null on the side that lacks the person. */
export type PersonValue = number | string | null;

export interface FirstPerson {
  /** The lowest id among those who differ. */
  readonly person: number;
  /** Status, sex and birth year after the step: in A, unless only B has the person. */
  readonly cohort: string;
  readonly column: string;
  readonly values: Pair<PersonValue>;
  /** The other columns in which this person differs. */
  readonly otherValues: Readonly<Record<string, Pair<PersonValue>>>;
  /** How many persons differ, and how many are on either side. */
  readonly personsDiffering: number;
  readonly persons: number;
  /** How many of them are only in A, and only in B. */
  readonly personsOnlyIn: Pair<number>;
  /** The columns in which anyone differs. A person on one side only changes every digest, but counts as `cohort`. */
  readonly columns: readonly string[];
}

const ABSENT = -1;

/** For each person on either side, in order of id, the place in each dump. */
function joinById(a: Float64Array, b: Float64Array): Pair<Int32Array> {
  const [inA, inB] = [new Int32Array(a.length + b.length), new Int32Array(a.length + b.length)];
  let persons = 0;
  for (let nextA = 0, nextB = 0; nextA < a.length || nextB < b.length; persons++) {
    const id = Math.min(a[nextA] ?? Number.POSITIVE_INFINITY, b[nextB] ?? Number.POSITIVE_INFINITY);
    inA[persons] = a[nextA] === id ? nextA++ : ABSENT;
    inB[persons] = b[nextB] === id ? nextB++ : ABSENT;
  }
  return [inA.subarray(0, persons), inB.subarray(0, persons)];
}

/** Labels where there are any. What JSON cannot hold, or would show as equal, becomes text. */
function shown(dumps: Pair<Dump>, column: string, places: Pair<number>): Pair<PersonValue> {
  const codes = dumps.map((dump, side) => (places[side] === ABSENT ? null : dump.column(column)[places[side]]));
  const labels = codes.map((code, side) => (code === null ? undefined : dumps[side].label(column, code)));
  const [a, b] = codes.map((code, side) => {
    if (labels[side] !== undefined) return labels[0] === labels[1] ? `${labels[side]} (code ${code})` : labels[side];
    if (Object.is(code, -0)) return "-0";
    return code === null || Number.isFinite(code) ? code : String(code);
  });
  return [a, b];
}

/** The first person who is on one side only, or has two values in one of `columns`. */
export function firstPerson(dumps: Pair<Dump>, columns: readonly string[]): FirstPerson | undefined {
  const [inA, inB] = joinById(dumps[0].ids, dumps[1].ids);
  const differs = Uint8Array.from(inA, (place, index) => Number(place === ABSENT || inB[index] === ABSENT));
  const firstByColumn = columns.map((column) => {
    const [a, b] = dumps.map((dump) => dump.column(column));
    let first = ABSENT;
    for (let index = differs.length - 1; index >= 0; index--) {
      if (inA[index] === ABSENT || inB[index] === ABSENT || Object.is(a[inA[index]], b[inB[index]])) continue;
      differs[index] = 1;
      first = index;
    }
    return first;
  });
  const first = differs.indexOf(1);
  if (first < 0) return undefined;

  const anyoneAbsent = dumps.some(({ ids }) => ids.length < differs.length);
  const places = [inA[first], inB[first]] as const;
  const side = places[0] === ABSENT ? 1 : 0;
  // An attribute of the model says more than the engine's own columns do.
  const isEngines = (name: string): number => Number(name === COHORT || name === "key");
  const [column = COHORT, ...others] = columns
    .filter((_, index) => firstByColumn[index] === first)
    .sort((one, other) => isEngines(one) - isEngines(other));
  return {
    person: dumps[side].ids[places[side]],
    cohort: String(dumps[side].label(COHORT, dumps[side].column(COHORT)[places[side]])),
    column,
    values: shown(dumps, column, places),
    otherValues: Object.fromEntries(others.map((name) => [name, shown(dumps, name, places)])),
    personsDiffering: differs.reduce((sum, flag) => sum + flag, 0),
    persons: differs.length,
    personsOnlyIn: [differs.length - dumps[1].ids.length, differs.length - dumps[0].ids.length],
    columns: columns.filter((name, index) => firstByColumn[index] !== ABSENT || (name === COHORT && anyoneAbsent)),
  };
}

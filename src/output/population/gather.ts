/** Takes a year's rows of a model population from the store. */

import { type Cohort, NO_ROW, uniform } from "../../engine/index.js";
import type { Snapshot } from "../../engine/observer.js";
import { range } from "../../rules/range.js";
import { rowsMeeting } from "../tables/pages.js";
import { type Context, withValues } from "../variables/variable.js";
import type { PlannedPopulation } from "./plan.js";
import { relativeIn } from "./relatives.js";

/** So many values are held at a time. */
const PIECE_VALUES = 1 << 20;

/** An arbitrary key, so that the same persons are sampled in every year and file. */
const SAMPLING_KEY = [0x3c6ef372, 0x1b873593] as const;

function contextsIn(snapshot: Snapshot): (cohort: Cohort) => Context {
  const { year, people, attributes, column } = snapshot;
  const columns = Object.fromEntries(attributes.map(({ name }) => [name, column(name)])) as Context["columns"];
  return (cohort) => ({ year, cohort, columns, people });
}

/** The ids of the persons to write, rising. */
function chosenIds(
  { spec, subset }: PlannedPopulation,
  snapshot: Snapshot,
  only: ReadonlySet<number> | undefined,
): Int32Array {
  const contextOf = contextsIn(snapshot);
  const cohorts = snapshot
    .cohorts({ status: spec.statuses, sex: spec.sex, ages: spec.ages })
    .filter(
      ({ birthYear: year }) =>
        year >= spec.born[0] && year <= spec.born[1] && (spec.birthYears?.includes(year) ?? true),
    );
  const chosen = new Int32Array(cohorts.reduce((sum, { size }) => sum + size, 0));
  let count = 0;
  for (const cohort of cohorts) {
    const context = contextOf(cohort);
    const { id, key } = context.columns;
    const sampled = Int32Array.from(range(cohort.start, cohort.end - 1)).filter(
      (row) => (only?.has(id[row]) ?? true) && uniform(...SAMPLING_KEY, key[row]) < spec.fraction,
    );
    for (const row of rowsMeeting(subset, { ...context, rows: sampled })) chosen[count++] = id[row];
  }
  return chosen.subarray(0, count).sort();
}

/** Some persons of one cohort: their rows in the store, and the rows of the piece that they are for. */
interface Batch {
  readonly cohort: Cohort;
  readonly rows: number[];
  readonly places: number[];
}

function batchesOf(ids: ArrayLike<number>, { people }: Snapshot, cohorts: ReadonlyMap<number, Cohort>): Batch[] {
  const batches = new Map<number, Batch>();
  for (let place = 0; place < ids.length; place++) {
    const row = people.rowOf(ids[place]);
    if (row === NO_ROW) continue;
    const code = people.cohortOf(ids[place]);
    const batch = batches.get(code) ?? { cohort: cohorts.get(code) as Cohort, rows: [], places: [] };
    batches.set(code, batch);
    batch.rows.push(row);
    batch.places.push(place);
  }
  return [...batches.values()];
}

/** The year's rows in the order of the ids, a piece at a time. A piece holds its rows one after the other. */
export function* gatherYear(
  plan: PlannedPopulation,
  snapshot: Snapshot,
  only: ReadonlySet<number> | undefined,
): Generator<Float64Array> {
  const { columns } = plan;
  const contextOf = contextsIn(snapshot);
  const cohorts = new Map(snapshot.cohorts().map((cohort) => [cohort.code, cohort]));
  const relations = [...new Set(columns.map(({ relation }) => relation))];
  const finders = relations.map((relation) => relation && relativeIn(snapshot, relation));
  const ids = chosenIds(plan, snapshot, only);
  const atATime = Math.ceil(PIECE_VALUES / columns.length);
  for (let first = 0; first < ids.length; first += atATime) {
    const own = ids.subarray(first, first + atATime);
    const piece = new Float64Array(own.length * columns.length).fill(Number.NaN);
    finders.forEach((find, index) => {
      const persons = find ? own.map((id) => find(snapshot.people.rowOf(id))) : own;
      for (const { cohort, rows, places } of batchesOf(persons, snapshot, cohorts)) {
        const [context, asked] = [contextOf(cohort), Int32Array.from(rows)];
        columns.forEach(({ variable, relation }, column) => {
          if (relation !== relations[index]) return;
          withValues(variable, context, asked, (values) => {
            for (let at = 0; at < values.length; at++) piece[places[at] * columns.length + column] = values[at];
          });
        });
      }
    });
    yield piece;
  }
}

import type { Attribute, Column } from "../../engine/index.js";
import type { Observer, Snapshot } from "../../engine/observer.js";
import { DEMOGRAPHY, layoutOf } from "../../model/register/layout.js";
import { REGISTER_BIRTHS } from "../../model/register/names.js";
import type { Theme } from "../../model/theme.js";
import type { Estimator } from "./estimator.js";
import { LEFT_OUT, type Scene, type State } from "./watch.js";

type Named = Record<string, Column>;

const columnIn = (snapshot: Snapshot, name: string): Column => snapshot.column(name) as Column;

/** Every column as it stands. */
function stateOf(snapshot: Snapshot): State {
  return Object.fromEntries(snapshot.attributes.map(({ name }) => [name, columnIn(snapshot, name)])) as State;
}

/** Shows each estimator its theme's residents, as they were before the register's values for the year and after. */
export class Scenes implements Observer {
  readonly #estimators: readonly Estimator[];
  readonly #observed: readonly Attribute[];
  /** The first and the last step that sets the theme's values. */
  readonly #steps: readonly [string, string];
  /** By id, since rows move when the register brings in dead kin. */
  #before: Named = {};

  /** Births and deaths are drawn before anything else has changed, and the register lists them beforehand. */
  constructor(theme: Theme, estimators: readonly Estimator[]) {
    this.#estimators = estimators;
    this.#observed = theme.observed ?? [];
    const first = theme.name === DEMOGRAPHY ? REGISTER_BIRTHS : `register.${theme.name}`;
    this.#steps = [first, layoutOf([theme]).themes[0].hasUnions ? "register.partnerships" : first];
  }

  beforeStep(snapshot: Snapshot): void {
    if (snapshot.step.name !== this.#steps[0] || this.#watching(snapshot).length === 0) return;
    const ids = columnIn(snapshot, "id");
    const cohorts = snapshot.cohorts();
    let highest = 0;
    for (const { start, end } of cohorts) for (let row = start; row < end; row++) highest = Math.max(highest, ids[row]);
    for (const { name } of this.#observed) {
      const column = columnIn(snapshot, name);
      const byId = new (column.constructor as Float64ArrayConstructor)(highest + 1);
      for (const { start, end } of cohorts) for (let row = start; row < end; row++) byId[ids[row]] = column[row];
      this.#before[name] = byId;
    }
  }

  afterStep(snapshot: Snapshot): void {
    const estimators = snapshot.step.name === this.#steps[1] ? this.#watching(snapshot) : [];
    if (estimators.length === 0) return;
    const now = stateOf(snapshot);
    const was = copied(snapshot, now, this.#observed);
    for (const [name, byId] of Object.entries(this.#before)) {
      const column = (was as unknown as Named)[name];
      for (const { start, end } of snapshot.cohorts())
        for (let row = start; row < end; row++) column[row] = byId[now.id[row]] ?? column[row];
    }
    this.#before = {};
    for (const estimator of estimators) this.#show(estimator, snapshot, was, now);
  }

  #show(estimator: Estimator, snapshot: Snapshot, was: State, now: State): void {
    const { watch } = estimator;
    const { year, people } = snapshot;
    const columns = copied(snapshot, was, [...this.#observed, ...(watch.sets ?? [])]);
    for (const cohort of snapshot.cohorts({ ...watch.cohorts, status: "resident" })) {
      const scene = { year, cohort, people, columns, was, now } as Scene;
      const [rows, outcomes]: number[][] = [[], []];
      for (let row = cohort.start; row < cohort.end; row++) {
        const outcome = watch.outcome(scene, row);
        if (outcome === LEFT_OUT) continue;
        rows.push(row);
        outcomes.push(outcome);
      }
      if (rows.length > 0) estimator.add(scene, Int32Array.from(rows), outcomes);
    }
    estimator.endYear?.();
  }

  #watching({ year }: Snapshot): Estimator[] {
    return this.#estimators.filter(({ coverage: { years } }) => years[0] <= year && year <= years[1]);
  }
}

/** The same state, in which these attributes can be changed with no effect on the replay. */
function copied({ rowsUsed }: Snapshot, state: State, attributes: readonly Attribute[]): State {
  const copies = attributes.map(({ name }) => [name, (state as unknown as Named)[name].slice(0, rowsUsed)]);
  return { ...state, ...Object.fromEntries(copies) };
}

import { type Cohort, type Column, NO_COHORT, NO_ROW, type Snapshot, type Status } from "../../../src/index.js";
import { type Person, personAt, type Source, slotOf } from "./person.js";

/** The rows of one cohort. The engine's own figure for its age is left out, since that is one of the things checked. */
export type Block = Omit<Cohort, "age">;

/** Everyone at one moment. */
export abstract class State implements Source {
  readonly year: number;
  readonly blocks: readonly Block[];
  readonly columns: Readonly<Column>[] = [];
  readonly rows: number;

  constructor(snapshot: Snapshot) {
    this.year = snapshot.year;
    this.blocks = snapshot.cohorts();
    this.rows = this.blocks.reduce((rows, { end }) => Math.max(rows, end), 0);
  }

  get ids(): Readonly<Int32Array> {
    return this.columns[slotOf("id")] as Int32Array;
  }

  get keys(): Readonly<Int32Array> {
    return this.columns[slotOf("key")] as Int32Array;
  }

  abstract rowOf(id: number): number;

  abstract cohortOf(id: number): number;

  find<Name extends string>(id: number): Person<Name> | undefined {
    const row = this.rowOf(id);
    return row === NO_ROW ? undefined : personAt(this, row, this.cohortOf(id));
  }

  visit<Name extends string>(status: Status, visitor: (person: Person<Name>) => unknown): void {
    const person = personAt<Name>(this, 0, NO_COHORT);
    for (const { code, start, end } of this.blocks.filter((block) => block.status === status)) {
      person.inCohort = code;
      for (person.atRow = start; person.atRow < end; person.atRow++) visitor(person);
    }
  }
}

function columnOf(snapshot: Snapshot, name: string): Readonly<Column> {
  const column = snapshot.column(name);
  if (column) return column;
  throw new Error(`The re-estimation of ${snapshot.step.name} reads the column "${name}", which the model lacks.`);
}

/** The store itself, just after a step. */
export class LiveState extends State {
  readonly people: Snapshot["people"];

  constructor(snapshot: Snapshot, names: readonly string[]) {
    super(snapshot);
    this.people = snapshot.people;
    for (const name of names) this.columns[slotOf(name)] = columnOf(snapshot, name);
  }

  rowOf(id: number): number {
    return this.people.rowOf(id);
  }

  cohortOf(id: number): number {
    return this.people.cohortOf(id);
  }
}

/** The arrays of one copy, which serve again for the next. */
export class Spare {
  readonly #arrays = new Map<string, Column>();

  take(name: string, like: Readonly<Column>, rows: number): Column {
    const kept = this.#arrays.get(name);
    if (kept && kept.length >= rows) return kept;
    const array = new (like.constructor as new (length: number) => Column)(rows + (rows >> 2));
    this.#arrays.set(name, array);
    return array;
  }
}

/** A copy of some columns just before a step, to be read just after it. */
export class CopiedState extends State {
  /** By row. NO_COHORT marks a spare row, which may still hold the id of someone who has moved. */
  readonly cohortByRow: Int16Array;
  readonly #ids: Readonly<Int32Array>;
  readonly #people: Snapshot["people"];
  #moved: Map<number, number> | undefined;

  constructor(snapshot: Snapshot, names: readonly string[], spare: Spare) {
    super(snapshot);
    this.#people = snapshot.people;
    for (const name of names) {
      const column = columnOf(snapshot, name);
      const copy = spare.take(name, column, this.rows);
      for (const { start, end } of this.blocks) copy.set(column.subarray(start, end), start);
      this.columns[slotOf(name)] = copy;
    }
    this.#ids = this.ids;
    this.cohortByRow = (spare.take("", new Int16Array(), this.rows) as Int16Array).fill(NO_COHORT);
    for (const { code, start, end } of this.blocks) this.cohortByRow.fill(code, start, end);
  }

  /** A step moves few persons, so most are where the store has them now. */
  rowOf(id: number): number {
    const row = this.#people.rowOf(id);
    if (row !== NO_ROW && row < this.rows && this.#ids[row] === id && this.cohortByRow[row] !== NO_COHORT) return row;
    this.#moved ??= this.#findMoved();
    return this.#moved.get(id) ?? NO_ROW;
  }

  cohortOf(id: number): number {
    const row = this.rowOf(id);
    return row === NO_ROW ? NO_COHORT : this.cohortByRow[row];
  }

  #findMoved(): Map<number, number> {
    const [ids, people, moved] = [this.#ids, this.#people, new Map<number, number>()];
    for (const { start, end } of this.blocks) {
      for (let row = start; row < end; row++) if (people.rowOf(ids[row]) !== row) moved.set(ids[row], row);
    }
    return moved;
  }
}

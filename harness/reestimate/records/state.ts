import { type Cohort, type Column, NO_COHORT, NO_ROW, type Snapshot, type Status } from "../../../src/index.js";
import { type Person, personAt, type Source, slotOf } from "./person.js";
import type { Spare } from "./spare.js";

/** The rows of one cohort. The engine's own figure for its age is left out, since that is one of the things checked. */
export type Block = Omit<Cohort, "age">;

const [ID, KEY] = [slotOf("id"), slotOf("key")];

/** Everyone at one moment. */
export abstract class State implements Source {
  readonly year: number;
  readonly blocks: readonly Block[];
  readonly columns: Readonly<Column>[] = [];
  readonly rows: number;
  readonly #byCode: ReadonlyMap<number, Block>;

  constructor(snapshot: Snapshot) {
    this.year = snapshot.year;
    this.blocks = snapshot.cohorts();
    this.rows = this.blocks.reduce((rows, { end }) => Math.max(rows, end), 0);
    this.#byCode = new Map(this.blocks.map((block) => [block.code, block]));
  }

  /** A cohort that holds nobody has no rows. */
  rowsOf(code: number): Pick<Block, "start" | "end"> {
    return this.#byCode.get(code) ?? { start: 0, end: 0 };
  }

  /** The rows of a cohort whose persons are in another row or cohort in the `other` state, or not in it at all. */
  rowsUnlike(other: State, { code, start, end }: Block): number[] {
    const [ids, otherIds, rows] = [this.ids, other.ids, [] as number[]];
    const { start: first, end: limit } = other.rowsOf(code);
    for (let row = start; row < end; row++)
      if (row < first || row >= limit || ids[row] !== otherIds[row]) rows.push(row);
    return rows;
  }

  get ids(): Readonly<Int32Array> {
    return this.columns[ID] as Int32Array;
  }

  get keys(): Readonly<Int32Array> {
    return this.columns[KEY] as Int32Array;
  }

  highestId(): number {
    const { ids } = this;
    let highest = 0;
    for (const { start, end } of this.blocks)
      for (let row = start; row < end; row++) highest = Math.max(highest, ids[row]);
    return highest;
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

/** By id. */
interface Directory {
  readonly rows: Int32Array;
  readonly cohorts: Int32Array;
}

/** A copy of some columns just before a step, to be read just after it. */
export class CopiedState extends State {
  readonly spare: Spare;
  #directory: Directory | undefined;

  constructor(snapshot: Snapshot, names: readonly string[], spare: Spare) {
    super(snapshot);
    this.spare = spare;
    for (const name of names) {
      const column = columnOf(snapshot, name);
      const copy = spare.take(name, column.constructor as new (length: number) => Column, this.rows);
      for (const { start, end } of this.blocks) copy.set(column.subarray(start, end), start);
      this.columns[slotOf(name)] = copy;
    }
  }

  rowOf(id: number): number {
    return this.#places().rows[id] ?? NO_ROW;
  }

  cohortOf(id: number): number {
    return this.#places().cohorts[id] ?? NO_COHORT;
  }

  /** Made when it is first asked for, since the tests of many steps follow no link. */
  #places(): Directory {
    if (this.#directory) return this.#directory;
    const { ids, spare } = this;
    const length = this.highestId() + 1;
    const rows = spare.take("row by id", Int32Array, length).fill(NO_ROW);
    const cohorts = spare.take("cohort by id", Int32Array, length).fill(NO_COHORT);
    for (const { code, start, end } of this.blocks) {
      for (let row = start; row < end; row++) {
        rows[ids[row]] = row;
        cohorts[ids[row]] = code;
      }
    }
    this.#directory = { rows, cohorts };
    return this.#directory;
  }
}

import { type Cohort, type Column, NO_COHORT, NO_ROW, type Snapshot, type Status } from "../../../src/index.js";
import { type Person, personAt, type Source, slotOf } from "./person.js";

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
  #after: LiveState | undefined;
  #moved: Map<number, { row: number; cohort: number }> | undefined;

  constructor(snapshot: Snapshot, names: readonly string[], spare: Spare) {
    super(snapshot);
    for (const name of names) {
      const column = columnOf(snapshot, name);
      const copy = spare.take(name, column, this.rows);
      for (const { start, end } of this.blocks) copy.set(column.subarray(start, end), start);
      this.columns[slotOf(name)] = copy;
    }
  }

  /** A step moves few persons, so the copy needs no directory of its own: most are where they are after it. */
  isFollowedBy(after: LiveState): void {
    this.#after = after;
  }

  rowOf(id: number): number {
    return this.#placeOf(id)?.row ?? NO_ROW;
  }

  cohortOf(id: number): number {
    return this.#placeOf(id)?.cohort ?? NO_COHORT;
  }

  #placeOf(id: number): { row: number; cohort: number } | undefined {
    const after = this.#after;
    if (!after) return undefined;
    const [row, cohort] = [after.rowOf(id), after.cohortOf(id)];
    const { start, end } = this.rowsOf(cohort);
    if (row >= start && row < end && this.ids[row] === id) return { row, cohort };
    this.#moved ??= new Map(
      this.blocks.flatMap((block) =>
        this.rowsUnlike(after, block).map((row) => [this.ids[row], { row, cohort: block.code }] as const),
      ),
    );
    return this.#moved.get(id);
  }
}

import { Arena } from "./arena.js";
import { type Attribute, type Attributes, COLUMN_TYPES, CORE_ATTRIBUTES, type Column } from "./attribute.js";
import { birthYearOf, type Cohort, cohortName, describeCohort, NO_COHORT, sexOf, statusOf } from "./cohort.js";
import { type ColumnsByType, columnsByType } from "./copy.js";
import { columnOffset, type SharedMemory } from "./shared-memory.js";

/** The row of someone who is not in the store. */
export const NO_ROW = -1;

/** Finds other persons by their id, as links hold it. */
export interface Directory {
  /** NO_ROW for nobody, and for the dead whom no living person's link has kept. */
  rowOf(id: number): number;
  /** The person's cohort code, or NO_COHORT where `rowOf` gives NO_ROW. */
  cohortOf(id: number): number;
  /** The person's cohort and every attribute, for a message. */
  describe(id: number): string;
}

type ColumnConstructor = new (buffer: SharedArrayBuffer, byteOffset: number, length: number) => Column;

/** One thread's typed views of the shared memory. They have fixed lengths, since length-tracking views are slow. */
export class Store implements Directory {
  readonly attributes: Attributes;
  readonly memory: SharedMemory;
  readonly arena: Arena;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  columns: readonly Column[] = [];
  /** The columns that can hold anything but 0. */
  usedColumns: readonly Column[] = [];
  usedByType: ColumnsByType = columnsByType([]);
  ids: Int32Array = new Int32Array();
  keys: Int32Array = new Int32Array();
  /** One more than the row, so that 0 is for those who are not in the store. */
  rowById: Int32Array = new Int32Array();
  cohortById: Uint16Array = new Uint16Array();
  neededById: Uint8Array = new Uint8Array();
  readonly #positions: ReadonlyMap<string, number>;
  readonly #blank: ReadonlySet<string>;
  readonly #declared = new Map<object, Record<string, Column | undefined>>();

  /** `attributes` starts with CORE_ATTRIBUTES. */
  constructor(attributes: Attributes, memory: SharedMemory, blank: ReadonlySet<string> = new Set()) {
    this.#blank = blank;
    this.attributes = attributes;
    this.#positions = new Map(attributes.map(({ name }, position) => [name, position]));
    this.memory = memory;
    this.arena = new Arena(memory.arena, memory.arenaCursor);
    this.starts = new Int32Array(memory.starts);
    this.ends = new Int32Array(memory.ends);
    this.#viewRows(0);
  }

  /** Takes in any growth of the buffers. */
  refresh(): void {
    const { memory } = this;
    const rows = memory.columns[0].byteLength / 4;
    if (rows !== this.ids.length) this.#viewRows(rows);
    const ids = memory.needed.byteLength;
    if (ids === this.neededById.length) return;
    this.rowById = new Int32Array(memory.rowOf, 0, ids);
    this.cohortById = new Uint16Array(memory.cohortOf, 0, ids);
    this.neededById = new Uint8Array(memory.needed, 0, ids);
  }

  column({ name }: Pick<Attribute, "name">): Column {
    return this.columns[this.#positions.get(name) ?? -1];
  }

  /**
   * The columns that a step declared, by name. Every other name is there too, with no column, so that the objects of all
   * steps have one shape, and a function that several steps call is compiled for that shape alone.
   */
  columnsOf(step: { readonly reads: Attributes; readonly writes: Attributes }): Record<string, Column | undefined> {
    let columns = this.#declared.get(step);
    if (!columns) {
      const declared = new Set([...CORE_ATTRIBUTES, ...step.reads, ...step.writes].map(({ name }) => name));
      columns = Object.fromEntries(
        this.attributes.map(({ name }, position) => [name, declared.has(name) ? this.columns[position] : undefined]),
      );
      this.#declared.set(step, columns);
    }
    return columns;
  }

  /** Tells the directory that the persons in these rows lie there. */
  enterRows(start: number, end: number): void {
    const { ids, rowById } = this;
    for (let row = start; row < end; row++) rowById[ids[row]] = row + 1;
  }

  sizeOf(code: number): number {
    return this.ends[code] - this.starts[code];
  }

  cohort(code: number, year: number): Cohort {
    const start = this.starts[code];
    const end = this.ends[code];
    const birthYear = birthYearOf(code);
    const age = year - birthYear;
    return { code, status: statusOf(code), sex: sexOf(code), birthYear, age, start, end, size: end - start };
  }

  cohortOf(id: number): number {
    return id >>> 0 < this.cohortById.length ? this.cohortById[id] : NO_COHORT;
  }

  rowOf(id: number): number {
    return id >>> 0 < this.rowById.length ? this.rowById[id] - 1 : NO_ROW;
  }

  describe(id: number): string {
    const row = this.rowOf(id);
    if (row === NO_ROW) return `person ${id} (not in the store)`;
    const values = this.attributes.slice(CORE_ATTRIBUTES.length).map((attribute) => {
      const value = this.column(attribute)[row];
      return `${attribute.name} ${attribute.categories?.[value] ?? value}`;
    });
    return `person ${id} (${[describeCohort(cohortName(this.cohortOf(id))), ...values].join(", ")})`;
  }

  #viewRows(rows: number): void {
    this.columns = this.attributes.map(
      ({ type }, index) =>
        new (COLUMN_TYPES[type] as ColumnConstructor)(this.memory.columns[index], columnOffset(index), rows),
    );
    this.usedColumns = this.columns.filter((_, index) => !this.#blank.has(this.attributes[index].name));
    this.usedByType = columnsByType(this.usedColumns);
    this.ids = this.column({ name: "id" }) as Int32Array;
    this.keys = this.column({ name: "key" }) as Int32Array;
    this.#declared.clear();
  }
}

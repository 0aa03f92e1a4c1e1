import { InvariantError } from "../invariant-error.js";
import type { Attributes } from "./attribute.js";
import { type BlockOptions, Blocks } from "./blocks.js";
import { copyBytes } from "./bytes.js";
import {
  birthYearOf,
  type Cohort,
  type CohortName,
  type CohortSelection,
  cohortCode,
  generationOf,
  LAST_BIRTH_YEAR,
  NO_COHORT,
  SEXES,
  STATUSES,
} from "./cohort.js";
import type { Placement } from "./pack.js";
import type { Store } from "./store.js";
import type { Move } from "./transfer.js";

/** The main thread's hold on the store: it alone adds persons and lays out rows. */
export class Population {
  readonly store: Store;
  readonly #blocks: Blocks;
  readonly #reservedIds: number;
  readonly #withDefaults: Attributes;
  #nextId: number;
  #firstBirthYear = LAST_BIRTH_YEAR;
  #lastBirthYear = 0;

  constructor(store: Store, options: BlockOptions, reservedIds = 0) {
    this.store = store;
    this.#blocks = new Blocks(store, options);
    this.#reservedIds = reservedIds;
    this.#withDefaults = store.attributes.filter((attribute) => attribute.default);
    this.#nextId = reservedIds + 1;
  }

  get rowsUsed(): number {
    return this.#blocks.rowsUsed;
  }

  get nextId(): number {
    return this.#nextId;
  }

  /** The cohorts that hold anyone, in cohort order: by status, then sex, then birth year. */
  cohorts(year: number, { status, sex, ages }: CohortSelection = { status: STATUSES }): Cohort[] {
    const first = Math.max(this.#firstBirthYear, ages ? year - ages[1] : 0);
    const last = Math.min(this.#lastBirthYear, ages ? year - ages[0] : LAST_BIRTH_YEAR);
    const wanted = [status].flat();
    const cohorts: Cohort[] = [];
    for (const status of STATUSES.filter((candidate) => wanted.includes(candidate))) {
      for (const each of sex ? [sex] : SEXES) {
        for (let birthYear = first; birthYear <= last; birthYear++) {
          const code = cohortCode({ status, sex: each, birthYear });
          if (this.store.sizeOf(code) > 0) cohorts.push(this.store.cohort(code, year));
        }
      }
    }
    return cohorts;
  }

  /** Adds a person for each key, with the given or the next ids and every attribute at its default. Returns the first row. */
  add(cohort: CohortName, keys: Readonly<Int32Array>, ids?: Readonly<Int32Array>): number {
    const { birthYear } = cohort;
    if (!Number.isInteger(birthYear) || birthYear < 1 || birthYear > LAST_BIRTH_YEAR) {
      throw new InvariantError(`a birth year must be from 1 to ${LAST_BIRTH_YEAR}, not ${birthYear}`);
    }
    const { store } = this;
    const code = cohortCode(cohort);
    this.#blocks.makeRoom(code, keys.length);
    this.#growDirectory(this.#nextId + keys.length);
    const first = store.ends[code];
    const end = first + keys.length;
    this.#blocks.clearUpTo(code, end);
    for (const attribute of this.#withDefaults) store.column(attribute).fill(attribute.default ?? 0, first, end);
    copyBytes(keys, store.keys.subarray(first, end));
    if (ids) this.#giveReservedIds(code, first, ids);
    else this.#giveNextIds(code, first, end);
    store.ends[code] = end;
    this.#firstBirthYear = Math.min(this.#firstBirthYear, birthYear);
    this.#lastBirthYear = Math.max(this.#lastBirthYear, birthYear);
    return first;
  }

  /** Packs the store if that is due. `carryOut` moves the columns. */
  beginYear(year: number, carryOut: (plan: Placement[]) => Promise<unknown>): Promise<void> {
    return this.#blocks.beginYear(year, this.cohorts(year), carryOut);
  }

  /** Lays out cohorts in an empty store, has `fill` write their rows, and enters everyone in the directory. */
  restore(cohorts: readonly Pick<Cohort, "code" | "size">[], nextId: number, fill: () => void): void {
    this.#blocks.pack(cohorts);
    for (const { code } of cohorts) {
      this.#firstBirthYear = Math.min(this.#firstBirthYear, birthYearOf(code));
      this.#lastBirthYear = Math.max(this.#lastBirthYear, birthYearOf(code));
    }
    this.#nextId = nextId;
    this.#growDirectory(nextId);
    fill();
    const { starts, ends, ids, cohortById } = this.store;
    for (const { code } of cohorts) {
      this.store.enterRows(starts[code], ends[code]);
      for (let row = starts[code]; row < ends[code]; row++) cohortById[ids[row]] = code;
    }
  }

  /** Makes room for the moves, has `carryOut` do them a generation at a time, and frees the rows that they leave. */
  async move(moves: readonly Move[], carryOut: (generations: Move[][]) => Promise<unknown>): Promise<void> {
    const generations = new Map<number, Move[]>();
    const arriving = new Map<number, number>();
    const leaving = new Map<number, number>();
    for (const move of moves) {
      const generation = generationOf(move.from);
      generations.set(generation, [...(generations.get(generation) ?? []), move]);
      leaving.set(move.from, (leaving.get(move.from) ?? 0) + move.places.length);
      if (move.to !== NO_COHORT) arriving.set(move.to, (arriving.get(move.to) ?? 0) + move.places.length);
    }
    for (const [code, persons] of arriving) this.#blocks.makeRoom(code, persons);
    await carryOut([...generations.values()]);
    for (const [code, persons] of leaving) this.#blocks.freeFront(code, persons);
  }

  #giveNextIds(code: number, first: number, end: number): void {
    const { ids, rowById, cohortById } = this.store;
    for (let row = first, id = this.#nextId; row < end; row++, id++) {
      ids[row] = id;
      rowById[id] = row + 1;
    }
    cohortById.fill(code, this.#nextId, this.#nextId + end - first);
    this.#nextId += end - first;
  }

  #giveReservedIds(code: number, first: number, given: Readonly<Int32Array>): void {
    const { ids, rowById, cohortById } = this.store;
    for (let index = 0; index < given.length; index++) {
      const id = given[index];
      if (id < 1 || id > this.#reservedIds) throw new InvariantError(`the id ${id} is not among the reserved ones`);
      if (cohortById[id] !== NO_COHORT) throw new InvariantError(`the id ${id} is in use`);
      ids[first + index] = id;
      rowById[id] = first + index + 1;
      cohortById[id] = code;
    }
  }

  #growDirectory(ids: number): void {
    if (ids <= this.store.neededById.length) return;
    const { rowOf, cohortOf, needed } = this.store.memory;
    if (ids > needed.maxByteLength) throw new InvariantError(`the store is full at ${needed.maxByteLength} persons`);
    const grown = Math.min(needed.maxByteLength, ids + (ids >> 2));
    rowOf.grow(grown * 4);
    cohortOf.grow(grown * 2);
    needed.grow(grown);
    this.store.refresh();
  }
}

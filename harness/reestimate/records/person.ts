import { birthYearOf, type Column, NO_COHORT, type Sex, type Status, sexOf, statusOf } from "../../../src/index.js";

/** Where a record's values lie. */
export interface Source {
  readonly year: number;
  /** By `slotOf` the column's name. */
  readonly columns: readonly Readonly<Column>[];
  find(id: number): Person | undefined;
}

/** One person's raw columns, just before or just after a step. It is moved on to the next person, so never keep one. */
export type Person<Name extends string = never> = Cursor<Name> & Readonly<Record<Name | "id" | "key", number>>;

export class Cursor<Name extends string = never> {
  atRow = 0;
  inCohort = NO_COHORT;
  readonly rawColumns: readonly Readonly<Column>[];
  readonly year: number;
  readonly #source: Source;

  constructor(source: Source) {
    this.rawColumns = source.columns;
    this.year = source.year;
    this.#source = source;
  }

  /** `gone` is for someone whom the step took out of the store, and who has no columns after it. */
  get status(): Status | "gone" {
    return this.inCohort === NO_COHORT ? "gone" : statusOf(this.inCohort);
  }

  get sex(): Sex {
    return sexOf(this.inCohort);
  }

  /** At the end of the year. */
  get age(): number {
    return this.year - birthYearOf(this.inCohort);
  }

  /** Follows a link, at the same moment as this record. */
  linked(id: number): Person<Name> | undefined {
    return this.#source.find(id) as Person<Name> | undefined;
  }
}

export function personAt<Name extends string>(source: Source, row: number, cohort: number): Person<Name> {
  const cursor = new Cursor<Name>(source);
  cursor.atRow = row;
  cursor.inCohort = cohort;
  return cursor as Person<Name>;
}

const slots = new Map<string, number>();

/**
 * Makes a column readable as a property of every record. All records share one class, so that a covariate's
 * `person.education` compiles to two array reads, with no name looked up for each person.
 */
export function slotOf(name: string): number {
  const known = slots.get(name);
  if (known !== undefined) return known;
  if (name in new Cursor({ year: 0, columns: [], find: () => undefined })) {
    throw new Error(
      `A re-estimation cannot read the column "${name}", since every record has a property of that name.`,
    );
  }
  const slot = slots.size;
  slots.set(name, slot);
  Object.defineProperty(Cursor.prototype, name, {
    get(this: Cursor): number {
      return this.rawColumns[slot][this.atRow];
    },
  });
  return slot;
}

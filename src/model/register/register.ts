import type { Attribute } from "../../engine/index.js";
import type { Spool, SpoolType } from "../../io/stream/spool.js";

/** What never changes, by the model's id: the register's persons are numbered from 1 in the order of their own ids. */
export interface Persons {
  readonly count: number;
  /** The index in SEXES. */
  readonly sex: Uint8Array;
  readonly birthYear: Int16Array;
  /** 0 for none. */
  readonly deathYear: Int16Array;
  readonly background: Uint8Array;
  readonly firstImmigrationYear: Int16Array;
  readonly key: Int32Array;
  /** By the name of the link. */
  readonly parents: Readonly<Record<string, Int32Array>>;
}

export const EVENTS = ["entries", "entriesAbroad", "births", "deaths", "emigrations", "returns", "leftOut"] as const;

/**
 * The ids of those to whom each thing happens in one year. Entries are the base year's persons, and new immigrants.
 * Those left out would have entered or been born, had their cohorts been selected.
 */
export type YearEvents = Readonly<Record<(typeof EVENTS)[number], Int32Array>>;

/** Partnerships, in the order in which they began. Those of one person do not overlap. */
export interface Unions {
  readonly one: Int32Array;
  readonly other: Int32Array;
  readonly startYear: Int16Array;
  /** NEVER for a union that has had no wedding, or no end. */
  readonly marriageYear: Int16Array;
  readonly endYear: Int16Array;
}

export const NEVER = 32767;

/** A register that has been read and checked (Manual L). Its large arrays are shared with threads, not copied. */
export interface Register {
  /** The last year that is taken from the register, for each theme that has any. */
  readonly lastYears: Readonly<Record<string, number>>;
  readonly persons: Persons;
  /** From the base year on. */
  readonly events: readonly YearEvents[];
  /** A shelf a year from the base year on, with the LEADING_COLUMNS and then one for each of `historyColumns`. */
  readonly histories: Spool;
  /** The names of attributes. */
  readonly historyColumns: readonly string[];
  readonly unions: Unions;
}

export const LEADING_COLUMNS: readonly SpoolType[] = ["int32", "float64", "int16"];
export const [PERSON, LINE, STATUS] = LEADING_COLUMNS.keys();

export function spoolTypeOf({ type }: Attribute): SpoolType {
  return type === "uint8" ? "int16" : type;
}

/** What stands in the spool for a cell that was left empty. No cell may hold it. */
export const BLANK: Readonly<Record<SpoolType, number>> = {
  int16: -32768,
  int32: -2147483648,
  float64: Number.NEGATIVE_INFINITY,
};

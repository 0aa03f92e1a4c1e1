import type { Sex } from "./cohort.js";

export const COLUMN_TYPES = {
  uint8: Uint8Array,
  int16: Int16Array,
  int32: Int32Array,
  float64: Float64Array,
} as const;

interface ColumnOfType {
  uint8: Uint8Array;
  int16: Int16Array;
  int32: Int32Array;
  float64: Float64Array;
}

export type ColumnType = keyof ColumnOfType;
export type Column = ColumnOfType[ColumnType];

/** What must hold for a link from a living person. The engine checks it every year. */
export interface LinkRules {
  /** Whether the linked person stays in the store after death. If not, a link to the dead must be cleared that year. */
  readonly keepsDead: boolean;
  readonly sex?: Sex;
  /** Whether the link may lead to the person who holds it. */
  readonly maySelf?: boolean;
  /** The least number of years by which the linked person's birth year comes first. */
  readonly olderBy?: number;
}

/** Something that every person has. Storage, defaults, digests and descriptions all derive from this declaration. */
export interface Attribute<Name extends string = string, Type extends ColumnType = ColumnType> {
  readonly name: Name;
  readonly type: Type;
  readonly description: string;
  /** The value that a new person starts with; 0 unless given. */
  readonly default?: number;
  readonly unit?: string;
  /** The label of each code, from 0. */
  readonly categories?: readonly string[];
  readonly link?: LinkRules;
}

export function defineAttribute<const Name extends string, const Type extends ColumnType>(
  attribute: Attribute<Name, Type>,
): Attribute<Name, Type> {
  return attribute;
}

/** The value of a link that leads to no one. Ids start at 1. */
export const NOBODY = 0;

/** An attribute that holds another person's id. */
export function defineLink<const Name extends string>(
  declaration: { readonly name: Name; readonly description: string } & LinkRules,
): Attribute<Name, "int32"> {
  const { name, description, ...link } = declaration;
  return { name, type: "int32", description, default: NOBODY, link };
}

/** What the engine itself keeps of each person. Every step can read these, and none can write them. */
export const CORE_ATTRIBUTES = [
  defineAttribute({ name: "id", type: "int32", description: "The person's number, which is never used again" }),
  defineAttribute({ name: "key", type: "int32", description: "The source of the person's own randomness" }),
] as const;

export type Attributes = readonly Attribute[];

/** The columns of a step, indexed by row: those that it declared, and no others. */
export type Columns<Reads extends Attributes, Writes extends Attributes> = {
  readonly [A in Reads[number] | (typeof CORE_ATTRIBUTES)[number] as A["name"]]: Readonly<ColumnOfType[A["type"]]>;
} & { readonly [A in Writes[number] as A["name"]]: ColumnOfType[A["type"]] };

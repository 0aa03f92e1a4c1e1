/** A model population that a job asks for (Manual H), as plain data. */

import type { Sex, Status } from "../../engine/index.js";
import type { Place } from "../../io/input-error.js";
import type { Span } from "../tables/spec.js";
import type { Deflator, Expression, Modifier } from "../variables/expression.js";

/** By the abbreviations that follow `rp`. */
export const RELATIONS = {
  m: "mother",
  f: "father",
  s: "spouse",
  ms: "marital_spouse",
  p: "partner",
  cp: "co_parent",
  y: "youngest_child",
  h: "head_of_household",
} as const;

export type Relation = (typeof RELATIONS)[keyof typeof RELATIONS];

/** A line that names a variable. It gives a column for each combination of its lists. */
export interface ColumnSpec {
  readonly expression: Expression;
  /** Undefined stands for the person, and for the year of the row. */
  readonly relations: readonly (Relation | undefined)[];
  readonly times: readonly (Modifier | undefined)[];
  readonly deflators: readonly Deflator[];
  readonly systems?: readonly number[];
}

export interface PopulationSpec {
  /** Of its files, with no ending. */
  readonly name: string;
  readonly place: Place;
  readonly format: "packed" | "fixed" | "csv" | "parquet";
  readonly orders: readonly ("year" | "person")[];
  readonly splitByYear: boolean;
  readonly abbreviate: boolean;
  /** With none given, kroner have 2 and other numbers 6. Below 0, every digit is kept. */
  readonly decimals?: number;
  /** The step after which the persons are written, if not at the end of the year. */
  readonly afterStep?: { readonly name: string; readonly place: Place };
  readonly statuses: readonly Status[];
  readonly sex?: Sex;
  readonly ages: Span;
  readonly born: Span;
  readonly birthYears?: readonly number[];
  readonly subset: readonly Expression[];
  /** As they are printed. */
  readonly ids?: readonly string[];
  readonly fraction: number;
  /** Every year unless given. */
  readonly years?: readonly number[];
  /** Every system unless given. */
  readonly system?: number;
  readonly allVariables: boolean;
  readonly columns: readonly ColumnSpec[];
}

import { type Attribute, type CohortContext, type Rows, Scratch } from "../../engine/index.js";
import { NO_YES } from "../../model/coefficients/covariate.js";

export type Context = Pick<CohortContext, "year" | "cohort" | "columns" | "people">;

/** Writes the value of `rows[i]`, all of one cohort, to `out[i]`. A value that a person does not have is NaN. */
export type Values = (context: Context, rows: Rows, out: Float64Array) => void;

/** The three ways to say when something happened. */
export type Dating = "year" | "age" | "time";

/** What a variable's values mean. */
export interface Traits {
  /** A condition is 0 or 1, and a category the index of its label. */
  readonly kind: "number" | "category" | "condition" | "person";
  readonly labels?: readonly string[];
  /** Whether a number is always whole. */
  readonly whole?: boolean;
  /** The least and greatest value of a whole number that has few enough to be grouped by. */
  readonly range?: readonly [number, number];
  readonly dating?: Dating;
  /** Whether it is in the model's kroner, which a deflator can turn into others. */
  readonly money?: boolean;
}

export interface Variable extends Traits {
  readonly reads: readonly Attribute[];
  readonly values: Values;
}

/** What a table or a model population has chosen for the variables that do not choose for themselves. */
export interface Scope {
  readonly system: number;
  /** Net of wage growth. */
  readonly rate: number | undefined;
}

/** A variable that a user can name. */
export interface Named {
  readonly name: string;
  readonly description: string;
  readonly unit?: string;
  readonly bySystem?: boolean;
  readonly byRate?: boolean;
  in(scope: Scope): Variable;
}

export const CONDITION: Traits = { kind: "condition", labels: NO_YES };

const spare: Scratch<Float64Array>[] = [];

/** Gives `use` a variable's values, in an array that it must not keep. Calls may nest. */
export function withValues(
  variable: Variable,
  context: Context,
  rows: Rows,
  use: (values: Float64Array) => void,
): void {
  const scratch = spare.pop() ?? new Scratch<Float64Array>(Float64Array);
  const values = scratch.take(rows.length);
  variable.values(context, rows, values);
  use(values);
  spare.push(scratch);
}

/** A variable whose values are those of another, changed in place. */
export function changed(
  of: Variable,
  traits: Traits,
  change: (values: Float64Array, context: Context) => void,
): Variable {
  return {
    ...traits,
    reads: of.reads,
    values(context, rows, out) {
      of.values(context, rows, out);
      change(out, context);
    },
  };
}

export const traitsOf = ({ reads: _, values: __, ...traits }: Variable): Traits => traits;

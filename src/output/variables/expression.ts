/** What a user writes for a variable, as plain data that can cross threads. It is never evaluated as code. */

import type { Place } from "../../io/input-error.js";
import type { Dating } from "./variable.js";

export const COMPARISONS = ["equal", "below", "below_or_equal", "above", "above_or_equal"] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** Wage-deflated, price-deflated, nominal, and discounted to a present value. */
const DEFLATORS = { w: "", p: "_real", n: "_nominal", pv: "_present_value" } as const;
export type Deflator = keyof typeof DEFLATORS;

export type Expression = { readonly place: Place } & (
  | { readonly form: "variable"; readonly name: string }
  | { readonly form: "and" | "or"; readonly parts: readonly Expression[] }
  | ({ readonly of: Expression } & Modifier)
);

export type Modifier =
  | { readonly form: "not" | "has" | "equal_current_age" }
  | { readonly form: "compare"; readonly test: Comparison; readonly value: string }
  /** Each bound is the least value of a class. */
  | { readonly form: "classes"; readonly bounds: readonly number[] }
  | { readonly form: "system"; readonly system: number }
  | { readonly form: "dating"; readonly as: Dating }
  | { readonly form: "earlier"; readonly at: Dating; readonly when: number }
  | { readonly form: "deflator"; readonly deflator: Deflator };

/** What is reported of a variable in a cell. */
export interface Term {
  readonly of: Expression;
  readonly statistic: "sum" | "mean" | "recipient_mean";
}

/** A column of figures: a term, or the ratio of two. */
export interface Measure {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly place: Place;
}

export const modified = (of: Expression, modifier: Modifier): Expression => ({ ...modifier, of, place: of.place });

const inName = (value: string): string => value.replace(/^-/, "minus_").replace(/\W/g, "_");

/** The name of an expression's column. */
export function nameOf(expression: Expression): string {
  if (expression.form === "variable") return expression.name;
  if ("parts" in expression) return expression.parts.map(nameOf).join(`_${expression.form}_`);
  const inner = nameOf(expression.of);
  switch (expression.form) {
    case "not":
    case "has":
      return `${expression.form}_${inner}`;
    case "equal_current_age":
      return `${inner}_is_now`;
    case "compare":
      return `${inner}_${expression.test}_${inName(expression.value)}`;
    case "classes":
      return `${inner}_group`;
    case "system":
      return `${inner}_ps${expression.system}`;
    case "dating":
      return `${inner}_as_${expression.as}`;
    case "earlier":
      return `${inner}_at_${expression.at}_${expression.when}`;
    case "deflator":
      return inner + DEFLATORS[expression.deflator];
  }
}

export function nameOfTerm({ of, statistic }: Term): string {
  return statistic === "sum" ? nameOf(of) : `${nameOf(of)}_${statistic}`;
}

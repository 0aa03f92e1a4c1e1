import { InputError, type Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { cellError, columnIndex, numberAt, type Row, type Table } from "../../io/table.js";
import { OLDEST_AGE, SEXES } from "../../projection/dimensions.js";
import { type Covariate, codeCount } from "./covariate.js";

type Variable = Pick<Covariate, "name" | "values">;

const LAST_YEAR = 3000;

/** What a whole cohort shares. Every file can name these. */
export const COHORT_VARIABLES: readonly Variable[] = [
  { name: "sex", values: SEXES },
  { name: "age", values: OLDEST_AGE },
  { name: "year", values: LAST_YEAR },
];

/** One row of a coefficient file: what is added to the predictor of those who meet all its conditions. */
export interface Term {
  /** By variable: a 1 for each code that meets the condition. */
  readonly conditions: ReadonlyMap<string, Uint8Array>;
  /** The index among the outcomes; 0 in a file that has none. */
  readonly outcome: number;
  readonly coefficient: number;
}

/** The terms of a file with the columns `term` and `coefficient` and, if `outcomes` are given, `outcome`. */
export function readTerms(table: Table, covariates: readonly Variable[], outcomes?: readonly string[]): Term[] {
  const variables = [...COHORT_VARIABLES, ...covariates];
  const lines = new Map<string, number>();
  // Thousands of terms can name the same year or age, and each condition is worked out once.
  const known = new Map<string, [string, Uint8Array]>();
  return table.rows.map((row) => {
    const place = { file: table.file, line: row.line };
    const text = row.cells[columnIndex(table, "term")].toLowerCase().replace(/\s/g, "");
    const parts = text === "constant" ? [] : text.split("&").sort();
    for (const part of parts) if (!known.has(part)) known.set(part, readCondition(part, variables, place));
    const conditions = new Map(parts.map((part) => known.get(part) as [string, Uint8Array]));
    if (conditions.size < parts.length)
      throw new InputError("the term names a variable twice. Join its values with |.", place);
    const outcome = outcomes ? readOutcome(table, row, outcomes) : 0;
    const identity = `${outcome} ${parts.join("&")}`;
    if (lines.has(identity))
      throw new InputError(`this term is already on line ${lines.get(identity)}. Remove one of the two.`, place);
    lines.set(identity, row.line);
    const impossible = /^[-\u2212]inf$/i.test(row.cells[columnIndex(table, "coefficient")]);
    return {
      conditions,
      outcome,
      coefficient: impossible ? Number.NEGATIVE_INFINITY : numberAt(table, row, "coefficient"),
    };
  });
}

function readOutcome(table: Table, row: Row, outcomes: readonly string[]): number {
  const label = row.cells[columnIndex(table, "outcome")].toLowerCase();
  const outcome = outcomes.indexOf(label);
  if (outcome > 0) return outcome;
  if (outcome === 0) throw cellError(table, row, "outcome", "which is the reference and has no coefficients.");
  throw cellError(table, row, "outcome", `which is not one of ${outcomes.join(", ")}.${didYouMean(label, outcomes)}`);
}

function readCondition(text: string, variables: readonly Variable[], place: Place): [string, Uint8Array] {
  const [name, values, ...more] = text.split("=");
  if (!values || more.length > 0) {
    throw new InputError(
      `"${text}" is not a condition. Write constant, or conditions such as sex=female & age=20-24.`,
      place,
    );
  }
  const names = variables.map((variable) => variable.name);
  const variable = variables[names.indexOf(name)];
  if (!variable) {
    throw new InputError(
      `this model has no variable "${name}".${didYouMean(name, names) || ` It has ${names.join(", ")}.`}`,
      place,
    );
  }
  const met = new Uint8Array(codeCount(variable));
  for (const value of values.split("|")) {
    const [first, last] = codesOf(value, variable, place);
    met.fill(1, first, last + 1);
  }
  return [name, met];
}

function codesOf(text: string, { name, values }: Variable, place: Place): [number, number] {
  if (typeof values !== "number") {
    const code = values.indexOf(text);
    if (code >= 0) return [code, code];
    throw new InputError(
      `${name} cannot be "${text}".${didYouMean(text, values) || ` It can be ${values.join(", ")}.`}`,
      place,
    );
  }
  const [, from, to, open] = /^(\d+)(?:[-\u2013](\d+)|(\+))?$/.exec(text) ?? [];
  const [first, last] = [Number(from), open ? values : Number(to ?? from)];
  if (first <= last && last <= values) return [first, last];
  throw new InputError(
    `${name} cannot be "${text}". Write a number up to ${values}, or a range such as 2-4 or 5+.`,
    place,
  );
}

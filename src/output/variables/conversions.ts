/** One thing in another unit: a date as a year, an age or a time since, and kroner of another kind. */

import type { PensionSystem } from "../../model/pensions/systems.js";
import { discountFactor, kronerFactors } from "../pensions/measures.js";
import type { Deflator } from "./expression.js";
import { type Context, changed, type Dating, type Variable } from "./variable.js";

/** A date is its origin plus its sign times the year in which it happened. */
function scaleOf(dating: Dating, { year, cohort }: Context): readonly [origin: number, sign: number] {
  return dating === "year" ? [0, 1] : dating === "age" ? [-cohort.birthYear, 1] : [year, -1];
}

export function dated(of: Variable, from: Dating, to: Dating): Variable {
  return changed(of, { kind: "number", whole: true, dating: to }, (values, context) => {
    const [fromOrigin, fromSign] = scaleOf(from, context);
    const [toOrigin, toSign] = scaleOf(to, context);
    for (let index = 0; index < values.length; index++)
      values[index] = toOrigin + toSign * fromSign * (values[index] - fromOrigin);
  });
}

export interface Money {
  readonly system: PensionSystem;
  readonly presentValueYear: number;
  readonly rate: number;
}

function factorIn(year: number, deflator: Deflator, { system, presentValueYear, rate }: Money): number {
  if (deflator === "pv") return discountFactor(rate, year - presentValueYear);
  const { toNominal, toReal } = kronerFactors(system, year);
  return deflator === "n" ? toNominal : toReal;
}

export function deflated(of: Variable, deflator: Deflator, money: Money): Variable {
  return changed(of, { kind: "number" }, (values, { year }) => {
    const factor = factorIn(year, deflator, money);
    for (let index = 0; index < values.length; index++) values[index] *= factor;
  });
}

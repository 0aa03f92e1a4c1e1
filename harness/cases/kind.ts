import { z } from "zod/v3";
import { rules } from "../../src/index.js";

export type Outputs = Readonly<Record<string, number | undefined | Readonly<Record<string, number>>>>;

/** One kind of case. `expected` is given so that a kind can see for which dates a figure is wanted. */
export type Kind = (input: unknown, law: rules.Law, expected: Readonly<Record<string, unknown>>) => Outputs;

/** An input that the kind does not know is refused, since leaving it out of the computation could pass by chance. */
export function defineKind<Shape extends z.ZodRawShape>(
  shape: Shape,
  compute: (
    input: z.output<z.ZodObject<Shape>>,
    law: rules.Law,
    expected: Readonly<Record<string, unknown>>,
  ) => Outputs,
): Kind {
  return (input, law, expected) => compute(z.object(shape).strict().parse(input), law, expected);
}

export const amount = z.number().finite();
export const optional = amount.optional();
export const year = z.number().int().min(1900).max(2200);
export const date = z.string().regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])-\d\d$/, "must be a date such as 2024-05-01");

export const byYear = z
  .record(z.string().regex(/^(19|20|21)\d\d$/, "must be a year"), amount)
  .transform((amounts) => new Map(Object.entries(amounts).map(([key, value]) => [Number(key), value])));

export const monthOfDate = (text: string): rules.Month =>
  rules.monthOf(Number(text.slice(0, 4)), Number(text.slice(5, 7)));

/** The rules on a date, with the case's own basic amount. A case with no date is under the rules of January 2026. */
export function rulesWith(law: rules.Law, g: number | undefined, on = "2026-01-01"): rules.Rules {
  const inForce = law.on(monthOfDate(on));
  return { ...inForce, g: g ?? inForce.g };
}

/** A function of several values, if the case gives them all. */
export function given<const Values extends readonly (number | undefined)[]>(
  values: Values,
  compute: (...values: { [Index in keyof Values]: number }) => number,
): number | undefined {
  return values.includes(undefined) ? undefined : compute(...(values as { [Index in keyof Values]: number }));
}

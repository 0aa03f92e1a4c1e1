import { z } from "zod";
import { didYouMean } from "../../io/suggest.js";
import { monthOf } from "../../rules/book/figure.js";
import type { Amount } from "../../rules/calculator/description.js";
import { range } from "../../rules/range.js";

/** The kinds of value in a description. Each message continues the name of its field. */

export const [FIRST_YEAR, LAST_YEAR] = [1880, 2200];
const MOST_KRONER = 1e12;

export const within = (least: number, most: number, what = "a number"): z.ZodNumber => {
  const error = `must be ${what} from ${least} to ${most}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
};

export const year = within(FIRST_YEAR, LAST_YEAR, "a year").int({ error: "must be a whole year" });
export const kroner = within(0, MOST_KRONER, "kroner");
export const netKroner = within(-MOST_KRONER, MOST_KRONER, "kroner");

/** An object with no other fields than these. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `has an unknown field ${JSON.stringify(issue.keys[0])}.${didYouMean(issue.keys[0], known) || ` Its fields are ${known.join(", ")}.`}`
        : `must be an object in { }, with fields among ${known.join(", ")}`,
  });
}

/** A number or a text that `parse` understands. */
function written<Value>(
  error: string,
  parse: (text: string, isNumber: boolean) => Value | undefined,
): z.ZodType<Value> {
  return z.union([z.string(), z.number()], { error }).transform((given, context) => {
    const value = parse(String(given).trim(), typeof given === "number");
    if (value !== undefined) return value;
    context.addIssue({ code: "custom", message: `${error}, not ${JSON.stringify(given)}` });
    return z.NEVER;
  });
}

function parseYears(text: string): number[] | undefined {
  const [, first, last = first] = /^(\d{4})(?:\s*[-–]\s*(\d{4}))?$/.exec(text.trim()) ?? [];
  const [from, to] = [Number(first), Number(last)];
  return from >= FIRST_YEAR && from <= to && to <= LAST_YEAR ? range(from, to) : undefined;
}

const YEARS = `must be a year or a range such as "1990-1999", within ${FIRST_YEAR}-${LAST_YEAR}`;

export const years = z
  .array(written(YEARS, parseYears), { error: 'must be a list such as [1990, "1995-1999"]' })
  .transform((ranges) => new Set(ranges.flat()));

/** A year alone stands for June, so that the birthday falls in the middle of the year as in the simulation. */
export const month = written(
  `must be a year or a month such as "1963-04", within ${FIRST_YEAR}-${LAST_YEAR}`,
  (text) => {
    const [, stated, number = "06"] = /^(\d{4})(?:-(0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?$/.exec(text) ?? [];
    return year.safeParse(Number(stated)).success ? monthOf(Number(stated), Number(number)) : undefined;
  },
);

export const age = written('must be an age from 55 to 80, in whole years or as "64y4m"', (text) => {
  const [, whole, months = "0"] = /^(\d\d)(?:y\s*(\d|1[01])m)?$/.exec(text) ?? [];
  const value = Number(whole) + Number(months) / 12;
  return value >= 55 && value <= 80 ? value : undefined;
});

/** So small a number is more likely meant as basic amounts than as kroner. */
const LEAST_KRONER = 100;

export const amount = written(
  `must be kroner as a number (0, or ${LEAST_KRONER} and more), or basic amounts as "5.5 G"`,
  (text, isNumber): Amount | undefined => {
    const value = Number(text);
    if (isNumber) return value === 0 || (value >= LEAST_KRONER && value <= MOST_KRONER) ? { kroner: value } : undefined;
    const amounts = /^(\d{1,4}(?:\.\d+)?)\s*G$/i.exec(text)?.[1];
    return amounts === undefined ? undefined : { basicAmounts: Number(amounts) };
  },
);

/** Values by year or range of years. No year may have two. */
export function byYear<Value>(value: z.ZodType<Value>): z.ZodType<Map<number, Value>> {
  return z
    .record(z.string(), value, { error: 'must be an object by year, such as { "1990-1999": … }' })
    .transform((given, context) => {
      const values = new Map<number, Value>();
      for (const [key, each] of Object.entries(given)) {
        const listed = parseYears(key);
        const repeated = listed?.find((one) => values.has(one));
        if (!listed || repeated)
          context.addIssue({
            code: "custom",
            path: [key],
            message: repeated ? `gives ${repeated} a second value` : YEARS,
          });
        for (const one of listed ?? []) values.set(one, each);
      }
      return values;
    });
}

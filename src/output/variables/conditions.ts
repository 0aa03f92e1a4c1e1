import { InputError, type Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Comparison } from "./expression.js";
import { CONDITION, changed, type Variable, withValues } from "./variable.js";
import { numberIn } from "./word.js";

/** Whether a comparison holds for a value below, at and above the one that it names. */
const HOLDS: Readonly<Record<Comparison, readonly [number, number, number]>> = {
  equal: [0, 1, 0],
  below: [1, 0, 0],
  below_or_equal: [1, 1, 0],
  above: [0, 0, 1],
  above_or_equal: [0, 1, 1],
};

/** No comparison holds for a value that is missing. */
function against(of: Variable, limit: number, [below, at, above]: readonly number[]): Variable {
  return changed(of, CONDITION, (values) => {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      values[index] = +(value < limit) * below + +(value > limit) * above + +(value === limit) * at;
    }
  });
}

export const has = (of: Variable): Variable => against(of, 0, [1, 0, 1]);

/** A category is compared by its code, which can be given by its label. */
export function compared(of: Variable, name: string, test: Comparison, text: string, place: Place): Variable {
  const labels = of.labels?.map((label) => label.toLowerCase());
  const limit = labels?.includes(text) ? labels.indexOf(text) : numberIn(text, place);
  if (limit !== undefined && (!labels || limit in labels)) return against(of, limit, HOLDS[test]);
  if (!labels) throw new InputError(`${name} is a number, so it cannot be compared with "${text}".`, place);
  const remedy = didYouMean(text, labels) || ` It has ${labels.join(", ")}.`;
  throw new InputError(`${name} has no category "${text}".${remedy}`, place);
}

/** What is missing stays missing. */
export function negated(of: Variable): Variable {
  return changed(of, CONDITION, (values) => {
    for (let index = 0; index < values.length; index++) values[index] = 1 - values[index];
  });
}

/** A part that is missing does not hold. */
export function joined(form: "and" | "or", parts: readonly Variable[]): Variable {
  const needed = form === "and" ? parts.length : 1;
  return {
    ...CONDITION,
    reads: parts.flatMap(({ reads }) => reads),
    values(context, rows, out) {
      out.fill(0);
      for (const part of parts) {
        withValues(part, context, rows, (values) => {
          for (let index = 0; index < values.length; index++) out[index] += values[index] || 0;
        });
      }
      for (let index = 0; index < out.length; index++) out[index] = Number(out[index] >= needed);
    },
  };
}

import { z } from "zod/v3";
import { COLUMN_TYPES } from "../../engine/store/attribute.js";
import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Extension, ExtensionSource } from "./extension.js";

const named = (pattern: RegExp, example: string): z.ZodString =>
  z.string().regex(pattern, `must be a name such as ${example}`);

const attribute = z.object({
  name: named(/^[A-Za-z]\w*$/, "leftNursing"),
  type: z.enum(Object.keys(COLUMN_TYPES) as [string]),
  description: z.string(),
  default: z.number().optional(),
  categories: z.array(z.string()).optional(),
});

/** Control files are read in lower case, so only such a draw can be overridden. */
const lowerCase = named(/^[a-z][a-z0-9_-]*(\.[a-z0-9_-]+)*$/, "nurses.leaving, in lower case");

const step = z.object(
  {
    name: lowerCase,
    reads: z.array(attribute),
    writes: z.array(attribute),
    draws: z.array(z.object({ name: lowerCase })),
    passes: z.record(z.function()),
    run: z.function(),
  },
  { message: "must be a step, as defineUpdate or defineEvent makes" },
);

/** A table's name becomes that of its files. */
const table = z.object({
  name: named(/^[a-z][a-z0-9_]*$/, "nurses_by_age"),
  title: z.string(),
  columns: z.array(z.string()).refine((names) => new Set(names).size === names.length, "must have different names"),
  step,
});

const steps = z.array(step).optional();

const extension = z
  .object({
    after: z.string({ message: 'must name the theme that the steps follow, as in after: "education"' }),
    attributes: z.array(attribute).optional(),
    observed: z.array(attribute).optional(),
    start: steps,
    prepare: steps,
    draws: steps,
    derive: steps,
    checks: steps,
    tables: z.array(table).optional(),
  })
  .strict();

/** No compiler has seen a user's module, and a mistyped key would otherwise leave its steps out in silence. */
export function checkShape(given: unknown, source: ExtensionSource): Extension {
  if (given instanceof Promise) {
    given.catch(() => {});
    throw new InputError('the function must not be async. Use "await" at the top of the module instead.', source);
  }
  const issue = extension.safeParse(given).error?.issues[0];
  if (!issue) return observingItsOwn(given as Extension, source);
  if (issue.code === "unrecognized_keys") {
    const [[key], keys] = [issue.keys, Object.keys(extension.shape)];
    const remedy = didYouMean(key, keys) || ` The keys are ${keys.join(", ")}.`;
    throw new InputError(`the function returns the unknown key "${key}".${remedy}`, source);
  }
  if (issue.path.length === 0)
    throw new InputError('the function must return an object, as in { after: "education", derive: [step] }.', source);
  throw new InputError(`in what the function returns, ${issue.path.join(".")}: ${issue.message}.`, source);
}

/** A register has one column for an attribute, which belongs to one theme. */
function observingItsOwn(given: Extension, source: ExtensionSource): Extension {
  const foreign = given.observed?.find((observed) => !given.attributes?.includes(observed));
  if (foreign) throw new InputError(`"${foreign.name}" is in observed, but not in this module's attributes.`, source);
  return given;
}

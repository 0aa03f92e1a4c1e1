import { ZodError, z } from "zod/v3";
import { currentLaw, didYouMean, InputError, readText, type rules } from "../../src/index.js";
import { BENEFIT_KINDS } from "./benefits.js";
import { indexation } from "./indexation.js";
import type { Kind } from "./kind.js";
import { OLD_AGE_KINDS } from "./old-age.js";
import { incomeTax } from "./tax.js";

const KINDS: Readonly<Record<string, Kind>> = { ...OLD_AGE_KINDS, ...BENEFIT_KINDS, indexation, incomeTax };

const caseSchema = z.object({
  kind: z.string(),
  input: z.unknown(),
  expected: z.record(z.union([z.number(), z.record(z.number())])),
  tolerance: z.number().nonnegative().default(0),
});

/** The tolerance is for amounts. Points, counts and percentages must match as printed. */
const AS_PRINTED = /^points\.|^finalPoints$|^pointYears|Pct$/;

export interface CaseResult {
  readonly id: string;
  /** Empty if it passed. */
  readonly faults: readonly string[];
}

/** Runs every case of a file through the rules that the simulation uses. */
export function runCases(file: string): CaseResult[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(readText(file).text);
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`this is not JSON: ${error.message}`, { file }) : error;
  }
  const cases = z.object({ cases: z.array(z.record(z.unknown())).min(1) }).safeParse(parsed).data?.cases;
  if (!cases) throw new InputError('the file needs a list "cases" of one or more objects.', { file });
  const law = currentLaw();
  return cases.map((each, index) => ({ id: String(each.id ?? `case ${index + 1}`), faults: faultsOf(each, law) }));
}

function faultsOf(stated: unknown, law: rules.Law): string[] {
  try {
    const { kind, input, expected, tolerance } = caseSchema.parse(stated);
    if (!Object.hasOwn(KINDS, kind)) return [`unknown kind "${kind}".${didYouMean(kind, Object.keys(KINDS))}`];
    const wanted = flattened(expected);
    if (wanted.size === 0) return ["it expects nothing"];
    const computed = flattened(KINDS[kind](input, law, expected));
    return [...wanted].flatMap(([name, value]) => {
      const ours = computed.get(name);
      if (ours === undefined) return [`${name} is not an output of this kind, or needs an input that the case lacks`];
      const allowed = (AS_PRINTED.test(name) ? 0 : tolerance) + 1e-9;
      return Math.abs(ours - value) <= allowed ? [] : [`${name} is ${ours}, but ${value} was expected`];
    });
  } catch (error) {
    if (error instanceof ZodError)
      return error.issues.map(({ path, message }) => `${path.join(".") || "input"}: ${message}`);
    return [error instanceof Error ? error.message : String(error)];
  }
}

function flattened(outputs: ReturnType<Kind>): Map<string, number> {
  const entries = Object.entries(outputs).flatMap(([name, value]): [string, number][] => {
    if (typeof value === "object") return Object.entries(value).map(([key, each]) => [`${name}.${key}`, each]);
    return value === undefined ? [] : [[name, value]];
  });
  return new Map(entries);
}

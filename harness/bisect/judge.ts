import { InputError } from "../../src/index.js";
import { locate } from "../compare/replay/locate.js";
import type { Trace } from "../compare/replay/trace.js";
import { describeCriteria } from "../compare/report/conclusion.js";
import { refuseBadInput } from "../compare/sides/open.js";
import { anyDiffers, compareTables } from "../compare/tables/compare-tables.js";
import { type Criteria, checkCriteria, isExact } from "../compare/tables/criteria.js";

/** What a search is after: the crash of its bad end, or a difference from its good end. */
export type Symptom = { readonly kind: "crash" } | { readonly kind: "difference"; readonly criteria: Criteria };

export interface Judgement {
  readonly verdict: "good" | "bad" | "skip";
  /** Why it is skipped. */
  readonly reason?: string;
}

/** Whether two complete runs differ, as `harness compare` would say. */
export function runsDiffer(a: Trace, b: Trace, criteria: Criteria): boolean {
  if (anyDiffers(compareTables([a.results, b.results], criteria, ["good", "bad"]))) return true;
  return isExact(criteria) && locate(a, b) !== undefined;
}

/** A run that stops says nothing about a difference in results, and one that refuses the job says nothing at all. */
export function judge(good: Trace, candidate: Trace, symptom: Symptom): Judgement {
  const { crash } = candidate;
  const skip = (why: string): Judgement => ({ verdict: "skip", reason: `${why}: ${crash?.message.split("\n")[0]}` });
  if (crash?.badInput) return skip("it refuses the job");
  if (symptom.kind === "crash") return { verdict: crash ? "bad" : "good" };
  if (crash) return skip("it crashes");
  return { verdict: runsDiffer(good, candidate, symptom.criteria) ? "bad" : "good" };
}

export interface End {
  readonly name: string;
  readonly trace: Trace;
}

/** Refuses two ends between which there is nothing to find. */
export function symptomOf(good: End, bad: End, criteria: Criteria): Symptom {
  for (const { name, trace } of [good, bad]) refuseBadInput(name, trace);
  const { crash } = good.trace;
  if (crash) throw new InputError(`${good.name} is given as good, but it crashes: ${crash.message.split("\n")[0]}`);
  if (bad.trace.crash) return { kind: "crash" };
  checkCriteria(criteria, [good.trace.results, bad.trace.results]);
  if (runsDiffer(good.trace, bad.trace, criteria)) return { kind: "difference", criteria };
  throw new InputError(
    `${good.name} and ${bad.name} do not differ in results${describeCriteria(criteria)}, so there is nothing to find.`,
  );
}

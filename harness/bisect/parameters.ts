import { InputError, PACKAGE_FOLDER, type ParameterDifference, type RunRecord } from "../../src/index.js";
import { type Comparison, compareSides } from "../compare/compare.js";
import type { SharedOptions } from "../compare/options.js";
import type { Pair } from "../compare/replay/align.js";
import { type Trace, traceSide } from "../compare/replay/trace.js";
import { refuseBadInput, sideOfTrace } from "../compare/sides/open.js";
import { asChanges, recordedSide } from "../compare/sides/recorded-job.js";
import { holdsResults, readCompleteResults, sameTables } from "../compare/sides/results.js";
import { withChanges } from "../compare/sides/workload.js";
import { type Judgement, judge, runsDiffer, symptomOf } from "./judge.js";
import { withLayoutOf } from "./layout.js";
import { narrow } from "./narrow.js";

export interface Trial extends Judgement {
  /** The parameters that had the bad job's values. */
  readonly changed: readonly string[];
}

export interface ParameterFinding {
  readonly kind: "parameters";
  readonly differences: readonly ParameterDifference[];
  /** One change that gives the symptom alone, or several that give it only together. */
  readonly culprits: readonly ParameterDifference[];
  readonly trials: readonly Trial[];
  /** From the good job to the good job with the culprits. */
  readonly comparison: Comparison;
  /** Whether the results of that job differ from the bad one's too. */
  readonly moreChanges: boolean;
}

/** Runs a job, or what a results folder records, with this build. */
async function traceJob(
  name: string,
  set: readonly string[] | undefined,
): Promise<{ trace: Trace; record: RunRecord }> {
  const results = holdsResults(name) ? readCompleteResults(name) : undefined;
  const side = results?.record
    ? recordedSide(results.record, PACKAGE_FOLDER, "recorded")
    : { packageFolder: PACKAGE_FOLDER, job: name };
  const trace = await traceSide(withChanges(side, set));
  refuseBadInput(name, trace);
  const { record } = trace.results;
  if (!record) throw new InputError(`${name} stops before it has recorded its parameters: ${trace.crash?.message}`);
  if (results && !set && !sameTables(results, trace.results)) {
    throw new InputError(`this build does not reproduce the tables of ${name}. "harness compare" can say why.`);
  }
  return { trace, record };
}

/** Finds which of the parameters in which two jobs differ makes their results differ. Both run on this build. */
export async function bisectParameters(names: Pair<string>, options: SharedOptions): Promise<ParameterFinding> {
  const { workload, criteria, onProgress } = options;
  const good = await traceJob(names[0], workload.set);
  const bad = await traceJob(names[1], workload.set);
  const symptom = symptomOf({ name: names[0], ...good }, { name: names[1], ...bad }, criteria);
  const [before, after] = [good, bad].map(({ record }) => record.parameters);
  const differences = Object.keys({ ...before, ...after })
    .map((name) => ({ name, a: before[name], b: after[name] }))
    .filter(({ a, b }) => a !== b);

  const traces = new Map<string, Trace>();
  const trials: Trial[] = [];
  const traceWith = async (changes: readonly ParameterDifference[]): Promise<Trace> => {
    const changed = changes.map(({ name }) => name);
    const known = traces.get(changed.join());
    if (known) return known;
    const values = [...Object.entries(before), ...changes.map(({ name, b }) => [name, b] as const)];
    const parameters = [...new Map(values)].flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
    const set = asChanges(Object.fromEntries(parameters));
    const trace = await withLayoutOf(good.record, (job) => traceSide({ packageFolder: PACKAGE_FOLDER, job, set }));
    const trial = { changed, ...judge(good.trace, trace, symptom) };
    onProgress?.(`${trial.verdict.padEnd(4)} ${changed.join(", ") || "no change"}`);
    trials.push(trial);
    traces.set(changed.join(), trace);
    return trace;
  };
  const shows = async (changes: readonly ParameterDifference[]): Promise<boolean> =>
    judge(good.trace, await traceWith(changes), symptom).verdict === "bad";
  if ((await shows([])) || !(await shows(differences))) {
    throw new InputError(
      `the parameters of ${names[0]} and ${names[1]} do not account for the difference between them.`,
    );
  }

  const culprits = await narrow(differences, shows);
  const guilty = await traceWith(culprits);
  const name = `${names[0]} with ${culprits.map(({ name }) => name).join(" and ")} of ${names[1]}`;
  const sides = [
    sideOfTrace({ name: names[0], kind: "job" }, good.trace),
    sideOfTrace({ name, kind: "job" }, guilty),
  ] as const;
  const moreChanges = symptom.kind === "difference" && runsDiffer(guilty, bad.trace, criteria);
  return {
    kind: "parameters",
    differences,
    culprits,
    trials,
    comparison: await compareSides(sides, { criteria }),
    moreChanges,
  };
}

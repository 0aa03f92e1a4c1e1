/** What decides a run's results, as named facts. Two runs with the same facts through a year are alike until then. */

import { createHash, type Hash } from "node:crypto";
import { type AlignmentRecord, shiftKey } from "../../engine/index.js";
import { stepsOf, storedAttributes } from "../../engine/model.js";
import type { Pause } from "../../engine/simulate.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { TabulatedModel } from "../../output/tabulated-model.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { packageVersion } from "../bundled.js";
import { otherLines } from "../control/other-lines.js";
import { PROCESSES } from "../inputs/baseline.js";
import { type Job, statedOverrides } from "../load-job.js";
import { type Facts, pastParameters, pastTableYears, statedParameters } from "./past-parameters.js";
import { pastRules } from "./past-rules.js";

interface PreparedRun {
  readonly job: Job;
  readonly inputs: ProjectionInputs["inputs"];
  /** Those of the inputs that reach the model only as the projection and as a baseline's shifts, year by year. */
  readonly yearlyInputs: ProjectionInputs["inputs"];
  readonly modelInputs: ModelInputs;
  readonly model: TabulatedModel;
}

export interface Identity {
  /** What must be the same for a run to be resumed. */
  whole(): Facts;
  /** What must be the same for a run to branch from another at the end of `year`. */
  through(year: number): Facts;
}

const DIGITS = 16;

function add(hash: Hash, value: unknown): Hash {
  if (ArrayBuffer.isView(value)) return hash.update(value as Float64Array);
  if (typeof value !== "object" || value === null) return hash.update(`${value};`);
  for (const [key, part] of Object.entries(value)) add(hash.update(`${key}:`), part);
  return hash.update(";");
}

const digestOf = (value: unknown): string => `#${add(createHash("sha256"), value).digest("hex").slice(0, DIGITS)}`;

/** Several inputs can have one name. */
function inputFacts(inputs: PreparedRun["inputs"]): Facts {
  const hashesOf = (name: string): string[] => inputs.flatMap((input) => (input.name === name ? input.sha256 : []));
  return Object.fromEntries(inputs.map(({ name }) => [`the input ${name}`, digestOf(hashesOf(name))]));
}

/** Reads the control files at once, since they may be edited while the run goes on. */
export function identityOf(run: PreparedRun): Identity {
  const {
    job,
    model,
    modelInputs: { pensions, start, projection, emigrantDeathProbability },
  } = run;
  const common = {
    "the version of mosart-ts": packageVersion(),
    ...statedOverrides(job),
    "the layout of output in the control files": digestOf(otherLines(job.controlFiles.map(({ file }) => file))),
    "the model's list of attributes and steps": digestOf([
      storedAttributes(model).map(({ name, type }) => [name, type]),
      stepsOf(model).map(({ name }) => name),
    ]),
  };
  return {
    whole: () => ({
      ...statedParameters(job.parameters),
      ...inputFacts(run.inputs),
      // One file can be read with different choices of sheet or rows.
      "the demography": digestOf([start, projection, emigrantDeathProbability]),
      ...(pensions && pastRules(pensions, Number.POSITIVE_INFINITY)),
      ...common,
    }),
    through: (year) => ({ ...pastFacts(run, year), ...common }),
  };
}

/** The fact of a run that reuses a baseline's alignment shifts. */
export const REUSED_SHIFTS = "the shifts of baseline_results";

function shiftsDigest(
  shiftsOf: (process: (typeof PROCESSES)[number]) => Iterable<[string, number]>,
  year: number,
): string {
  return digestOf(
    PROCESSES.map((process) => [...shiftsOf(process)].filter(([key]) => Number.parseInt(key, 10) <= year)),
  );
}

/** What REUSED_SHIFTS would be for a run with this one as its baseline, which repeats this one's years. */
export function foundShifts({ alignments, year }: Pause): string {
  const entryOf = ({ year, group, outcome, shift }: AlignmentRecord) =>
    [shiftKey(year, group, outcome), shift] as const;
  return shiftsDigest((process) => new Map(alignments.get(process)?.map(entryOf)), year);
}

function pastFacts(run: PreparedRun, year: number): Facts {
  const { parameters } = run.job;
  const { start, projection, emigrantDeathProbability, pensions, baselineShifts } = run.modelInputs;
  const years = projection.flatMap((projected, index) =>
    projected.year <= year
      ? [[`the demography of ${projected.year}`, digestOf([projected, emigrantDeathProbability[index]])]]
      : [],
  );
  const facts: Facts = {
    ...pastParameters(parameters, year),
    ...inputFacts(run.inputs.filter((input) => !run.yearlyInputs.includes(input))),
    [REUSED_SHIFTS]: baselineShifts && shiftsDigest((process) => baselineShifts[process] ?? [], year),
    "the starting population": digestOf(start),
    ...Object.fromEntries(years),
  };
  if (pensions) {
    const { firstYear, years: mortality } = pensions.mortality;
    Object.assign(facts, pastRules(pensions, year));
    facts["the mortality behind the divisors"] = digestOf(mortality.slice(0, Math.max(0, year + 1 - firstYear)));
    const [valued] = pastTableYears(parameters, year);
    const future = [mortality, pastRules(pensions, Number.POSITIVE_INFINITY)];
    if (valued)
      facts[`the later mortality and rules, which the pension tables of ${valued} look ahead to`] = digestOf(future);
    if (run.model.output.looksAhead) {
      const discounting = [future, parameters.net_interest_rates, parameters.present_value_year];
      facts["the later mortality, rules and interest rates, which the job's present values use"] =
        digestOf(discounting);
    }
  }
  return facts;
}

const MOST_LISTED = 4;

/** A line for each of the first facts that differ. */
export function describeDifferences(saved: Facts, now: Facts): string[] {
  const names = Object.keys({ ...saved, ...now }).filter((name) => saved[name] !== now[name]);
  const lines = names.slice(0, MOST_LISTED).map((name) => {
    const [there, here] = [saved, now].map((facts) => String(facts[name] ?? "unchanged or not in use"));
    return [there, here].some((text) => text.startsWith("#")) ? `  ${name}` : `  ${name}: ${there} there, ${here} here`;
  });
  return names.length > MOST_LISTED ? [...lines, `  and ${names.length - MOST_LISTED} more`] : lines;
}

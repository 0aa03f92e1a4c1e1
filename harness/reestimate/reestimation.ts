import type { Job, Snapshot } from "../../src/index.js";
import type { Stock } from "./demography/schedule.js";
import type { Evidence } from "./evidence.js";
import type { Change } from "./records/change.js";
import type { Tally } from "./records/tally.js";
import type { Projected } from "./regions/preparation.js";

/** What a re-estimation may know of the job: its control files, and nothing that the model made of them. */
export interface Settings extends Pick<Job, "parameters" | "overrides"> {
  /** The residents that a register leaves, at the end of its last year. */
  readonly opening?: { readonly year: number; readonly stock: Stock };
  /** The targets of the regions' alignment, which are those that `mosart project` writes. */
  readonly regions?: Projected;
}

export type Draws = Snapshot["step"]["draws"];

/** What every kind of model declares. */
export interface Declared<Name extends string> {
  /** The step that it watches. It is left out of a run that lacks this step. */
  readonly step: string;
  /** The step's draws that it tests; unless given, the one that has the step's name. */
  readonly draws?: readonly string[];
  /** Its heading in the report; its first draw unless given. */
  readonly name?: string;
  /** The columns that its functions read, beside `id` and `key`. */
  readonly columns?: readonly Name[];
}

export interface Reestimation extends Required<Declared<string>> {
  readonly kind: string;
  /** Given where the step works otherwise with the other value of `life_courses`. */
  readonly lifeCourses?: 0 | 1;
  /** Called when the step first runs, with those of the claimed draws that the step declares. */
  start(settings: Settings, draws: Draws): Collector;
}

/** Gathers one model's sufficient statistics through a run. */
export interface Collector {
  /** The files that the figures were read from, for the report. */
  readonly source: string;
  /** Given if, after `observe`, its cells hold each person's probability. */
  readonly trials?: Tally<string>;
  observe(change: Change): void;
  evidence(): Evidence[];
}

export function declare(kind: string, declared: Declared<string>, start: Reestimation["start"]): Reestimation {
  const { step, draws = [step], name = draws[0] ?? step, columns = [] } = declared;
  return { kind, step, draws, name, columns, start };
}

/** A model whose persons at risk depend on the job's files, and which can therefore be made only when the run starts. */
export function fromFiles<const Name extends string>(
  kind: string,
  declared: Declared<Name>,
  make: (declared: Declared<Name>, settings: Settings) => Reestimation,
): Reestimation {
  return declare(kind, declared, (settings, draws) => make(declared, settings).start(settings, draws));
}

/** The same model, with the report's name for the files that it rests on. */
export function withSource(source: string, model: Reestimation): Reestimation {
  return { ...model, start: (settings, draws) => Object.assign(model.start(settings, draws), { source }) };
}

/** The same model, for the runs with this value of `life_courses` only. */
export function onlyWithLifeCourses(lifeCourses: 0 | 1, model: Reestimation): Reestimation {
  return { ...model, lifeCourses };
}

/** A parameter that a model names, and which the job's type may therefore not know. */
export function parameterOf({ parameters }: Settings, name: string): unknown {
  if (name in parameters) return parameters[name as keyof typeof parameters];
  throw new Error(`A re-estimation needs the parameter "${name}", which the job does not have.`);
}

import { join } from "node:path";
import type { TabulatedModel } from "../../output/tabulated-model.js";
import { PACKAGE_FOLDER } from "../bundled.js";
import { type InspectOptions, inspect } from "../inspect.js";

/** The whole model with one pension system, since each further one only repeats the first's attributes. */
export const USUAL_JOB = { job: "reference", set: { no_of_pension_systems: 1 } } as const;

const example = (name: string): InspectOptions => ({ job: join(PACKAGE_FOLDER, "fixtures", "examples", name) });
const usualWith = (set: Readonly<Record<string, number>>): InspectOptions => ({
  ...USUAL_JOB,
  set: { ...USUAL_JOB.set, ...set },
});

/** The jobs that have attributes or steps which the usual one lacks, by the heading that they get. */
const OTHER_JOBS: Readonly<Record<string, InspectOptions>> = {
  "With regions": example("regions"),
  "With a register": example("register"),
  "With `draw_cumulative_mortality 1`": usualWith({ draw_cumulative_mortality: 1 }),
  "With `extra_tables 1`": usualWith({ extra_tables: 1 }),
};

export interface DocumentedModels {
  readonly usual: TabulatedModel;
  readonly others: readonly { readonly heading: string; readonly model: TabulatedModel }[];
}

const modelOf = (options: InspectOptions): Promise<TabulatedModel> => inspect(options, ({ model }) => model);

/** Builds the models that the reference pages describe. Nothing is simulated. */
export async function documentedModels(): Promise<DocumentedModels> {
  const others = [];
  for (const [heading, options] of Object.entries(OTHER_JOBS)) others.push({ heading, model: await modelOf(options) });
  return { usual: await modelOf(USUAL_JOB), others };
}

/** Those of `declared` whose names are not among the `known`. */
export function beyond<Named extends { readonly name: string }>(
  known: readonly Named[],
  declared: readonly Named[],
): Named[] {
  const names = new Set(known.map(({ name }) => name));
  return declared.filter(({ name }) => !names.has(name));
}

import { NOBODY } from "../engine/index.js";
import { simulate } from "../engine/simulate.js";
import { InputError } from "../io/input-error.js";
import { type LifeStory, Storyteller } from "../output/story/storyteller.js";
import { type InspectOptions, inspect } from "./inspect.js";
import type { RunOptions } from "./run.js";

export type { LifeStory };

export interface PersonOptions extends InspectOptions, Pick<RunOptions, "onYear" | "onWarning"> {
  /** As a model population prints it. */
  readonly id: string | number;
}

const WHERE = "A model population lists the ids: see docs/model-population.md.";
const ENDED = Symbol("the person has died");

/** Runs a job again, as far as one person lives, and gives that life with the probabilities faced. Nothing is written. */
export function lifeStory(options: PersonOptions): Promise<LifeStory> {
  return inspect(options, async ({ job: { parameters, places }, labels, source, draws, changedFiles }) => {
    const { base_year: firstYear, sim_end: lastYear, random_seed, random_seed_changed_value } = parameters;
    if (random_seed <= 0 || Number(random_seed_changed_value) <= 0) {
      const message = "the job draws a new seed for each run. Give the results folder of the run in its place.";
      throw new InputError(message, places.random_seed);
    }
    for (const file of changedFiles)
      options.onWarning?.(`${file} has changed since the run, so this life may not be the one in its results.`);
    const id = labels.numberOf(String(options.id));
    if (id === NOBODY) throw new InputError(`"${options.id}" is not the id of a person in this job. ${WHERE}`);
    const teller = new Storyteller(id, labels.textOf);
    const afterYear = (year: number): void => {
      options.onYear?.({ year, firstYear, lastYear });
      if (teller.story?.status.startsWith("dead")) throw ENDED;
    };
    const execution = { threads: 0, recycle: true };
    await simulate({
      model: source,
      baseYear: firstYear,
      lastYear,
      draws,
      execution,
      observers: [teller, { afterYear }],
    }).catch((error) => {
      if (error !== ENDED) throw error;
    });
    if (teller.story) return teller.story;
    throw new InputError(`nobody has the id ${options.id} in ${firstYear}-${lastYear}. ${WHERE}`);
  });
}

import { METHOD_COUNTS, namesFor } from "../engine/draw-book.js";
import type { Model } from "../engine/index.js";
import { stepsOf } from "../engine/model.js";
import type { DrawSettings } from "../engine/settings.js";
import { InputError } from "../io/input-error.js";
import { didYouMean } from "../io/suggest.js";
import type { Job } from "./load-job.js";
import { reseedOf } from "./seeds.js";

/** The job's draw methods. An override must name a draw of this model, and a method that the draw has. */
export function drawSettingsOf({ parameters, overrides }: Job, model: Model): DrawSettings {
  const draws = stepsOf(model).flatMap(({ draws }) =>
    draws.flatMap(({ name, family }) => (family ? [{ name, family }] : [])),
  );
  for (const { draw, method, place } of overrides) {
    const matches = draws.filter(({ name }) => namesFor(name).includes(draw));
    if (matches.length === 0) {
      const names = draws.map(({ name }) => name);
      const hint = didYouMean(draw, names.flatMap(namesFor)) || ` This job's draws are ${names.join(", ")}.`;
      throw new InputError(`no draw with a choice of methods is named "${draw}".${hint}`, place);
    }
    const lacking = matches.find(({ family }) => method >= METHOD_COUNTS[family]);
    if (lacking) {
      const last = METHOD_COUNTS[lacking.family] - 1;
      throw new InputError(`the draw "${lacking.name}" has no method ${method}. Choose one from 0 to ${last}.`, place);
    }
  }
  return {
    seed: parameters.random_seed,
    reseed: reseedOf(parameters),
    methods: {
      binomial: parameters.stratified_binomial,
      multinomial: parameters.stratified_multinomial,
      homogeneous: parameters.stratified_homogeneous,
      continuous: parameters.stratified_continuous,
    },
    overrides: Object.fromEntries(overrides.map(({ draw, method }) => [draw, method])),
    restore: parameters.stratified_restore === 1,
    limits: {
      tolerance: parameters.convergence_criteria * parameters.sample_size,
      maxIterations: parameters.max_no_of_iterations,
    },
  };
}

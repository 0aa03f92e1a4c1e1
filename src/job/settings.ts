import { availableParallelism } from "node:os";
import { METHOD_COUNTS, namesFor } from "../engine/draw-book.js";
import type { Model } from "../engine/index.js";
import { stepsOf } from "../engine/model.js";
import type { DrawSettings } from "../engine/settings.js";
import { MOST_ROWS } from "../engine/store/shared-memory.js";
import { InputError } from "../io/input-error.js";
import { didYouMean } from "../io/suggest.js";
import type { BehaviourTables } from "../model/coefficients/parameter-files.js";
import type { TabulatedInputs } from "../output/tabulated-model.js";
import type { Stock } from "../projection/assumptions.js";
import { befinn, type ProjectedYear } from "../projection/befinn.js";
import { type ProjectionInputs, type ProjectionSettings, prepareProjection } from "../projection/prepare.js";
import { sumOfGroups, total } from "../projection/sums.js";
import type { Job } from "./load-job.js";
import { outputRequestOf } from "./output/request.js";
import { resultSettingsOf } from "./parameters/pension-results.js";
import type { Parameters } from "./parameters.js";
import { reseedOf } from "./seeds.js";

/** Reads and checks the tables and schedules that a job names. */
export function projectionInputsOf(
  { parameters }: Job,
  start?: Stock,
  population?: ProjectionSettings["population"],
): ProjectionInputs {
  return prepareProjection({
    baseYear: parameters.base_year,
    lastYear: parameters.sim_end,
    start,
    population,
    alternative: parameters.projection_alternative,
    defaultsFolder: parameters.demographic_parameters,
    populationCounts: parameters.population_counts,
    deathRates: parameters.death_rates,
    fertilityRates: parameters.fertility_rates,
    netMigration: parameters.net_migration,
    emigrantDeathRates: parameters.emigrant_death_rates,
    boyShare: parameters.boy_share,
  });
}

/** Runs BEFINN through the job's years, and gathers what the model is built from. */
export function modelInputsOf(
  { parameters, output }: Job,
  inputs: ProjectionInputs,
  behaviour: BehaviourTables,
): TabulatedInputs {
  const project = (start: Stock, from: number, through: number): ProjectedYear[] =>
    Array.from(befinn(start, from, through, inputs.assumptionsOf), ({ projected }) => projected);
  const { year, stock } = inputs.restart ?? { year: parameters.base_year, stock: inputs.start };
  const projection = [
    ...project(inputs.start, parameters.base_year, year),
    ...project(stock, year, parameters.sim_end),
  ];
  const ratio = parameters.emigrant_mortality_ratio;
  const atHigherOdds = (probability: number): number => (probability * ratio) / (1 - probability + probability * ratio);
  return {
    baseYear: parameters.base_year,
    sampleSize: parameters.sample_size,
    start: inputs.start,
    projection,
    emigrantDeathProbability: projection.map(
      ({ year, assumptions }) =>
        inputs.emigrantDeathProbability?.(year) ?? assumptions.deathProbability.map(atHigherOdds),
    ),
    settings: parameters,
    behaviour,
    extraTables: parameters.extra_tables === 1,
    pensionResults: resultSettingsOf(parameters),
    output: outputRequestOf(output, parameters),
  };
}

/** Refuses a sample that the store has no numbers for. Half of its rows are spare or held by the dead. */
export function checkSize({ parameters, places }: Job, { expectedPersons }: Model): void {
  const most = MOST_ROWS / 2;
  if (expectedPersons <= most) return;
  const largest = Number(((parameters.sample_size * most * 0.95) / expectedPersons).toPrecision(2));
  throw new InputError(
    `the run would hold ${Math.round(expectedPersons)} persons in all, and the limit is ${most}. ` +
      `Set sample_size to ${largest} or less.`,
    places.sample_size,
  );
}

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

/** Below this many simulated residents, handing a pass to threads takes longer than doing it. */
const RESIDENTS_WORTH_THREADS = 500_000;

export function threadsFor({ no_of_threads }: Parameters, { start, sampleSize }: TabulatedInputs): number {
  if (no_of_threads !== "auto") return no_of_threads;
  const cores = availableParallelism();
  return cores > 1 && total(sumOfGroups(start)) * sampleSize >= RESIDENTS_WORTH_THREADS ? cores : 0;
}

import type { BehaviourTables } from "../model/coefficients/parameter-files.js";
import type { TabulatedInputs } from "../output/tabulated-model.js";
import type { Stock } from "../projection/assumptions.js";
import { befinn, type ProjectedYear } from "../projection/befinn.js";
import { GROUPS } from "../projection/dimensions.js";
import { type ProjectionInputs, type ProjectionSettings, prepareProjection } from "../projection/prepare.js";
import type { Job } from "./load-job.js";
import { outputRequestOf } from "./output/request.js";
import { resultSettingsOf } from "./parameters/pension-results.js";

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

/** For a model that is built only to learn its themes, before any population is read. */
export function inputsWithNobody(job: Job, behaviour: BehaviourTables): TabulatedInputs {
  const nobody = GROUPS.map(() => undefined);
  return modelInputsOf(job, projectionInputsOf(job, nobody), behaviour);
}

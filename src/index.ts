/** The library: all that the `mosart` command does, and the engine for writing models of one's own. */

export { type Checkpoint, openCheckpoint } from "./engine/checkpoint/checkpoint.js";
export { columnDigests, stateDigest } from "./engine/digest.js";
export * from "./engine/index.js";
export type { Observer, Position, Snapshot } from "./engine/observer.js";
export type { DrawSettings, Execution } from "./engine/settings.js";
export { type Pause, type Simulated, type Simulation, simulate } from "./engine/simulate.js";
export { lifeExpectancy } from "./estimate/life-table.js";
export { commandLine, shellWord } from "./estimate/origin.js";
export { formatCsv } from "./io/csv.js";
export { InputError } from "./io/input-error.js";
export { formatPrn } from "./io/prn.js";
export { didYouMean } from "./io/suggest.js";
export { columnIndex, numberAt, readTable } from "./io/table.js";
export { readText } from "./io/text.js";
export type { Estimate } from "./job/assumptions/destination.js";
export { estimateFertility, type FertilityOptions } from "./job/assumptions/fertility.js";
export { estimateMigration, type MigrationOptions } from "./job/assumptions/migration.js";
export {
  estimateMortality,
  fitLeeCarter,
  type MortalityFit,
  type MortalityOptions,
} from "./job/assumptions/mortality.js";
export { estimateNorway, type NorwayOptions } from "./job/assumptions/norway.js";
export { bundledScenarios, PACKAGE_FOLDER, packageVersion } from "./job/bundled.js";
export { type CalculateOptions, calculate } from "./job/calc/calculate.js";
export { diffJobs, type JobDifferences } from "./job/diff/diff-jobs.js";
export { bundledPart, isPath, recordedText } from "./job/diff/recorded-files.js";
export * from "./job/diff/settings.js";
export {
  type BehaviourEstimates,
  type BehaviourOptions,
  estimateBehaviour,
} from "./job/estimation/estimate-behaviour.js";
export { EXIT, Interrupted, runExecutable } from "./job/exit.js";
export { type Job, loadJob, type ParameterChanges } from "./job/load-job.js";
export { createJob } from "./job/new-job.js";
export { NO_OUTPUT } from "./job/output/request.js";
export type { Parameters } from "./job/parameters.js";
export { type CostOptions, type CostRow, type ReformCosts, reformCosts } from "./job/pensions/cost.js";
export { currentLaw, type LawOptions } from "./job/pensions/current-law.js";
export { listRules, type RuleDescription } from "./job/pensions/list-rules.js";
export { type LifeStory, lifeStory, type PersonOptions } from "./job/person.js";
export { projectJob } from "./job/project.js";
export { type ReadOptions, readCells, type Understood } from "./job/read.js";
export type { RepeatOptions } from "./job/repeat/options.js";
export { type RepeatResult, repeatJob } from "./job/repeat/repeat.js";
export { type SlurmOptions, type Submission, submitToSlurm } from "./job/repeat/slurm.js";
export { type ParameterValue, type RunRecord, reading, readRecord } from "./job/results/record.js";
export { type Audit, type RunOptions, type RunResult, runJob } from "./job/run.js";
export { listVariables, type VariableDescription } from "./job/variables.js";
export type { ExtensionApi } from "./output/extensions/api.js";
export type { Extend, Extension } from "./output/extensions/extension.js";
export type { ResultTable } from "./output/result-table.js";
export { ALTERNATIVES } from "./projection/alternative.js";
export type { Calculation, PersonCalculation } from "./rules/calculator/calculate.js";
export type { CalculationItem, CalculationStep, UsedFigure } from "./rules/calculator/sheet.js";
export * as rules from "./rules/index.js";

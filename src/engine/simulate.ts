import { setImmediate } from "node:timers/promises";
import { type Checkpoint, saveCheckpoint } from "./checkpoint/checkpoint.js";
import { tuneCompilerFor } from "./compiler.js";
import { blankAttributes, loadModel, type ModelSource, storedAttributes } from "./model.js";
import type { Observer, Snapshot } from "./observer.js";
import type { DrawSettings, Execution } from "./settings.js";
import { StepRunner } from "./step-runner.js";
import type { AlignmentRecord, Step, TableRow } from "./steps/step.js";
import { Population } from "./store/population.js";
import { reserveMemory } from "./store/shared-memory.js";
import { Store } from "./store/store.js";
import { Crew } from "./threads/crew.js";
import { Workbench } from "./threads/workbench.js";

export interface Simulation {
  readonly model: ModelSource;
  readonly baseYear: number;
  readonly lastYear: number;
  readonly draws: DrawSettings;
  readonly execution: Execution;
  readonly observers?: readonly Observer[];
  /** Go on from this checkpoint. The caller answers for it that the earlier years would have been the same. */
  readonly from?: Checkpoint;
  /** Called when a step is done, after the observers. */
  betweenSteps?(pause: Pause): void;
}

export interface Pause extends Pick<Simulated, "alignments"> {
  readonly year: number;
  readonly endsYear: boolean;
  /** Writes a checkpoint, with the label that `labelOf` gives. */
  save(file: string, labelOf?: () => unknown): void;
}

export interface StepCost {
  readonly year: number;
  readonly step: string;
  readonly seconds: number;
  /** The part of that which lay outside passes, on the main thread alone. */
  readonly serialSeconds: number;
  /** The most memory that the whole process had held when the step ended, or up to 10 ms of work before. */
  readonly residentBytes: number;
}

export interface Progress {
  /** The last year that is done. */
  year: number;
  /** How many steps of the next year are done. */
  steps: number;
  costs: StepCost[];
  /** Simulated residents at the end of each year after the base year, summed. */
  personYears: number;
}

export interface Simulated extends Readonly<Progress> {
  readonly tables: ReadonlyMap<string, readonly TableRow[]>;
  readonly alignments: ReadonlyMap<string, readonly AlignmentRecord[]>;
  /** The wall time that this process spent on work that threads can share. */
  readonly parallelSeconds: number;
}

/** Without workers nothing else gives signals and timers their turn, and they get it after so much work. */
const SECONDS_BETWEEN_TURNS = 0.01;

/** Runs a model from its base year through its last. The results do not depend on `execution`. */
export async function simulate(simulation: Simulation): Promise<Simulated> {
  const { baseYear, lastYear, execution, observers = [] } = simulation;
  const model = await loadModel(simulation.model);
  const attributes = storedAttributes(model);
  const store = new Store(attributes, reserveMemory(attributes, model.expectedPersons), blankAttributes(model));
  const population = new Population(store, execution, model.reservedIds);
  const workbench = new Workbench(model, store);
  const crew = await Crew.hire(workbench, simulation.model, execution);
  tuneCompilerFor(model);
  const runner = new StepRunner(population, crew, simulation.draws, observers);
  const progress: Progress = { year: baseYear - 1, steps: 0, costs: [], personYears: 0 };
  const state = { population, runner, observers, progress };
  const pause = (year: number, endsYear: boolean): void =>
    simulation.betweenSteps?.({
      year,
      endsYear,
      alignments: runner.recorded.alignments,
      save: (file, labelOf) => saveCheckpoint(file, state, year, labelOf),
    });
  let sinceTurn = 0;
  let residentBytes = 0;
  try {
    simulation.from?.restore(state);
    for (let year = progress.year + 1; year <= lastYear; year++) {
      if (progress.steps === 0) await runner.beginYear(year);
      const all = [...(year === baseYear ? model.start : model.year), ...model.yearEnd, workbench.closingStep];
      const steps = all.filter(({ years }) => !years || (year >= years[0] && year <= years[1]));
      for (const step of steps.slice(progress.steps)) {
        for (const observer of observers) observer.beforeStep?.(snapshotOf(population, year, step));
        const [started, sharedBefore] = [performance.now(), crew.seconds];
        await runner.run(step);
        const seconds = (performance.now() - started) / 1000;
        const serialSeconds = seconds - (crew.seconds - sharedBefore);
        sinceTurn += seconds;
        const isTurn = sinceTurn > SECONDS_BETWEEN_TURNS || step === workbench.closingStep;
        // Asking takes as long as the shortest steps do.
        if (isTurn || residentBytes === 0) residentBytes = process.resourceUsage().maxRSS * 1024;
        progress.costs.push({ year, step: step.name, seconds, serialSeconds, residentBytes });
        for (const observer of observers) observer.afterStep?.(snapshotOf(population, year, step));
        if (isTurn) {
          sinceTurn = 0;
          await setImmediate();
        }
        if (++progress.steps < steps.length) pause(year, false);
      }
      const residents = year > baseYear ? population.cohorts(year, { status: "resident" }) : [];
      for (const { size } of residents) progress.personYears += size;
      progress.year = year;
      progress.steps = 0;
      for (const observer of observers) observer.afterYear?.(year);
      pause(year, true);
    }
  } finally {
    await crew.dismiss();
  }
  const { tables, alignments } = runner.recorded;
  return { tables, alignments, ...progress, parallelSeconds: crew.seconds };
}

function snapshotOf(population: Population, year: number, step: Step): Snapshot {
  const { store, rowsUsed } = population;
  return {
    year,
    step,
    attributes: store.attributes,
    people: store,
    rowsUsed,
    cohorts: (selection) => population.cohorts(year, selection),
    column: (name) => store.column({ name }),
  };
}

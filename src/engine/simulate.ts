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
}

export interface StepCost {
  readonly year: number;
  readonly step: string;
  readonly seconds: number;
  /** The memory that the whole process held when the step ended. */
  readonly residentBytes: number;
}

export interface Simulated {
  readonly tables: ReadonlyMap<string, readonly TableRow[]>;
  readonly alignments: ReadonlyMap<string, readonly AlignmentRecord[]>;
  readonly costs: readonly StepCost[];
  /** Simulated residents at the end of each year after the base year, summed. */
  readonly personYears: number;
}

/** A step this brief cannot have taken a megabyte, and asking the system costs as much as many such steps do. */
const BRIEF_SECONDS = 0.001;

/** Runs a model from its base year through its last. The results do not depend on `execution`. */
export async function simulate(simulation: Simulation): Promise<Simulated> {
  const { baseYear, lastYear, execution, observers = [] } = simulation;
  const model = await loadModel(simulation.model);
  const attributes = storedAttributes(model);
  const store = new Store(attributes, reserveMemory(attributes, model.expectedPersons), blankAttributes(model));
  const population = new Population(store, execution, model.reservedIds);
  const workbench = new Workbench(model, store);
  const crew = await Crew.hire(workbench, simulation.model, execution);
  const runner = new StepRunner(population, crew, simulation.draws, observers);
  const costs: StepCost[] = [];
  let personYears = 0;
  let residentBytes = 0;
  try {
    for (let year = baseYear; year <= lastYear; year++) {
      runner.beginYear(year);
      for (const step of [...(year === baseYear ? model.start : model.year), ...model.yearEnd, workbench.closingStep]) {
        if (step.years && (year < step.years[0] || year > step.years[1])) continue;
        for (const observer of observers) observer.beforeStep?.(snapshotOf(population, year, step));
        const started = performance.now();
        await runner.run(step);
        const seconds = (performance.now() - started) / 1000;
        if (seconds > BRIEF_SECONDS || residentBytes === 0) residentBytes = process.memoryUsage.rss();
        costs.push({ year, step: step.name, seconds, residentBytes });
        for (const observer of observers) observer.afterStep?.(snapshotOf(population, year, step));
      }
      if (year > baseYear) for (const { size } of population.cohorts(year, { status: "resident" })) personYears += size;
      for (const observer of observers) observer.afterYear?.(year);
    }
  } finally {
    await crew.dismiss();
  }
  return { tables: runner.tables, alignments: runner.alignments, costs, personYears };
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

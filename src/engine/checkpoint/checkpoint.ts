import { closeSync, fsyncSync, openSync } from "node:fs";
import type { Observer } from "../observer.js";
import type { Progress } from "../simulate.js";
import type { Recorded, StepRunner } from "../step-runner.js";
import type { Population } from "../store/population.js";
import { CheckpointError, CheckpointReader, CheckpointWriter, verify } from "./file.js";
import { restorePersons, savePersons } from "./persons.js";

/** All that a run carries from one step into the next. */
export interface RunState {
  readonly population: Population;
  readonly runner: StepRunner;
  readonly observers: readonly Observer[];
  readonly progress: Progress;
}

interface Head<Label> {
  /** The last year that is done, or begun. */
  readonly year: number;
  /** Whatever the caller saved with it, to tell what run it is of. */
  readonly label: Label;
}

interface Books {
  readonly recorded: Recorded;
  readonly progress: Progress;
  readonly positions: ReadonlyMap<string, unknown>;
}

/** An open file whose checksum is right. It stays readable if the file is moved or replaced. */
export interface Checkpoint<Label = unknown> extends Head<Label> {
  readonly checksum: string;
  restore(state: RunState): void;
  close(): void;
}

/** `labelOf` is called once the observers have saved their positions, and so have written all that they held. */
export function saveCheckpoint(file: string, state: RunState, year: number, labelOf?: () => unknown): void {
  const { population, runner, observers, progress } = state;
  const positions = new Map(observers.flatMap(({ position }) => (position ? [[position.name, position.save()]] : [])));
  const head: Head<unknown> = { year, label: labelOf?.() };
  const books: Books = { recorded: runner.recorded, progress, positions };
  const descriptor = openSync(file, "w");
  try {
    const writer = new CheckpointWriter(descriptor);
    writer.value(head);
    writer.value(books);
    savePersons(writer, population, year);
    writer.finish();
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The caller must close it. */
export function openCheckpoint<Label>(file: string): Checkpoint<Label> {
  const descriptor = openSync(file, "r");
  try {
    const checksum = verify(descriptor);
    return {
      ...new CheckpointReader(descriptor).value<Head<Label>>(),
      checksum,
      restore: (state) => restore(new CheckpointReader(descriptor), state),
      close: () => closeSync(descriptor),
    };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

function restore(reader: CheckpointReader, { population, runner, observers, progress }: RunState): void {
  reader.value<Head<unknown>>();
  const books = reader.value<Books>();
  restorePersons(reader, population);
  runner.restore(books.recorded);
  Object.assign(progress, books.progress);
  for (const { position } of observers) {
    if (!position) continue;
    if (!books.positions.has(position.name)) throw new CheckpointError(`is of a run that wrote no ${position.name}`);
    position.restore(books.positions.get(position.name));
  }
}

import { InvariantError } from "../invariant-error.js";
import { type Model, stepsOf } from "../model.js";
import { closeYear } from "../steps/links.js";
import type { Step } from "../steps/step.js";
import { NO_COHORT } from "../store/cohort.js";
import { type Placement, packColumn } from "../store/pack.js";
import type { Store } from "../store/store.js";
import { type Move, transfer } from "../store/transfer.js";
import { type Board, takeEach } from "./board.js";
import { Visit } from "./visit.js";

/** Work that can be split between threads, an item at a time. */
export type Task =
  | {
      readonly kind: "pass";
      readonly step: string;
      readonly pass: string;
      readonly year: number;
      /** The items: cohort codes. */
      readonly codes: readonly number[];
      readonly common: unknown;
      readonly own: readonly unknown[] | undefined;
    }
  | { readonly kind: "transfer"; readonly generations: readonly (readonly Move[])[] }
  /** The items are the columns in use. */
  | { readonly kind: "pack"; readonly plan: readonly Placement[] };

/** The cohort of each item. */
export function codesOf(task: Task, store: Store): readonly number[] {
  if (task.kind === "pass") return task.codes;
  if (task.kind === "transfer") return task.generations.map(([move]) => move.from);
  return store.usedColumns.map(() => NO_COHORT);
}

/** What one thread did of a task. */
export interface Share {
  readonly items: number[];
  readonly results: unknown[];
  readonly moves: Move[];
  readonly failures: Failure[];
}

export interface Failure {
  readonly item: number;
  readonly message: string;
  /** Kept for a fault that the model did not foresee. */
  readonly stack: string | undefined;
}

export function failureOf(item: number, error: unknown): Failure {
  const foreseen = error instanceof InvariantError;
  return {
    item,
    message: foreseen ? error.message : String(error),
    stack: foreseen ? undefined : (error as Error)?.stack,
  };
}

/** One thread's own copy of the model, over the shared store. */
export class Workbench {
  readonly store: Store;
  readonly closingStep: Step;
  readonly #steps: ReadonlyMap<string, Step>;

  constructor(model: Model, store: Store) {
    this.store = store;
    this.closingStep = closeYear(store);
    this.#steps = new Map([...stepsOf(model), this.closingStep].map((step) => [step.name, step]));
  }

  /** Takes items from the board until none is left. The main thread is number 0. */
  work(task: Task, board: Board, thread: number): Share {
    this.store.refresh();
    const share: Share = { items: [], results: [], moves: [], failures: [] };
    takeEach(board, thread, (item) => {
      try {
        if (task.kind === "transfer") transfer(this.store, task.generations[item]);
        else if (task.kind === "pack") packColumn(this.store, this.store.usedColumns[item], task.plan);
        else {
          share.results.push(this.#runPass(task, item, share.moves));
          share.items.push(item);
        }
      } catch (error) {
        // The rest is still done, so that the failure reported is the first in cohort order on any number of threads.
        share.failures.push(failureOf(item, error));
      }
    });
    return share;
  }

  #runPass(task: Task & { kind: "pass" }, item: number, moves: Move[]): unknown {
    const { store } = this;
    const step = this.#steps.get(task.step) as Step;
    const context = new Visit(store, step, task.year, task.codes[item], moves);
    return step.passes[task.pass](context, task.common as never, task.own?.[item] as never);
  }
}

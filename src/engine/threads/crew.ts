import { InvariantError } from "../invariant-error.js";
import type { ModelSource } from "../model.js";
import { hash } from "../random/hash.js";
import type { Execution } from "../settings.js";
import { COHORT_CODES, cohortName, describeCohort } from "../store/cohort.js";
import type { Move } from "../store/transfer.js";
import { type Board, layOut, newBoard } from "./board.js";
import { codesOf, type Failure, type Share, type Task, type Workbench } from "./workbench.js";
import { WorkerLoss, Workers } from "./workers.js";

/** A failure in the work on one cohort. The run adds the step and year to it. */
export class CohortFailure extends InvariantError {
  constructor(
    readonly cohort: string,
    readonly failure: Failure,
  ) {
    super(failure.message);
  }
}

/**
 * Of two or more threads the main one is the first. It is awake and has compiled the code, where one more worker would
 * only take turns with it for a core.
 */
const workersAmong = (threads: number): number => (threads > 1 ? threads - 1 : threads);

/** The threads of a run. A task is offered to each of them once, and they take its items from a shared board. */
export class Crew {
  readonly #workbench: Workbench;
  readonly #execution: Execution;
  readonly #board: Board;
  #workers: Workers | undefined;
  /** The wall time of all tasks so far. The rest of a run is serial. */
  seconds = 0;
  #tasksDone = 0;

  private constructor(workbench: Workbench, execution: Execution) {
    this.#workbench = workbench;
    this.#execution = execution;
    this.#board = newBoard(execution.threads);
  }

  static async hire(workbench: Workbench, source: ModelSource, execution: Execution): Promise<Crew> {
    const crew = new Crew(workbench, execution);
    const count = workersAmong(execution.threads);
    if (count > 0)
      crew.#workers = await Workers.start(count, execution.threads, {
        source,
        memory: workbench.store.memory,
        board: crew.#board,
      });
    return crew;
  }

  /** Does a task, and gives its results and moves in the order of its items, whichever thread did each. */
  async do(task: Task): Promise<{ results: unknown[]; moves: Move[] }> {
    const codes = codesOf(task, this.#workbench.store);
    layOut(this.#board, this.#ranksOf(codes));
    const started = performance.now();
    const shares = await this.#share(task, codes.length).catch((error) => this.#mourn(codes, error));
    this.seconds += (performance.now() - started) / 1000;
    const [failure] = shares.flatMap((share) => share.failures).sort((a, b) => a.item - b.item);
    if (failure) throw new CohortFailure(describeCohort(cohortName(codes[failure.item])), failure);
    const results = new Array<unknown>(codes.length);
    for (const share of shares) {
      share.items.forEach((item, index) => {
        results[item] = share.results[index];
      });
    }
    // The sort is stable, and all the moves from one cohort were made by one thread, in the step's own order.
    return { results, moves: shares.flatMap((share) => share.moves).sort((a, b) => a.from - b.from) };
  }

  async dismiss(): Promise<void> {
    await this.#workers?.dismiss();
  }

  #mourn(codes: readonly number[], error: unknown): never {
    if (!(error instanceof WorkerLoss)) throw error;
    const message = `a worker thread died (${error.message})`;
    const cohorts = codes.filter((_, item) => this.#board.inHand[item]).map((code) => describeCohort(cohortName(code)));
    if (cohorts.length === 0) throw new InvariantError(message);
    throw new CohortFailure(cohorts.join(" or "), { item: 0, message, stack: undefined });
  }

  async #share(task: Task, items: number): Promise<Share[]> {
    const ownShare = (): Share => this.#workbench.work(task, this.#board, 0);
    if (!this.#workers) return [ownShare()];
    return this.#workers.share(task, items, this.#execution.threads > 1 ? ownShare : undefined);
  }

  /** Cohorts go by age, since their links then lead to the same persons, who are still in the processor's cache. */
  #ranksOf(codes: readonly number[]): readonly number[] {
    const { shuffleSeed } = this.#execution;
    const task = this.#tasksDone++;
    return shuffleSeed === undefined ? codes : codes.map((code) => hash(shuffleSeed, task, code) & (COHORT_CODES - 1));
  }
}

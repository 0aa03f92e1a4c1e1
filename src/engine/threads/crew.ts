import type { Piscina } from "piscina";
import { InvariantError } from "../invariant-error.js";
import type { ModelSource } from "../model.js";
import { hash } from "../random/hash.js";
import type { Execution } from "../settings.js";
import { cohortName, describeCohort } from "../store/cohort.js";
import type { Move } from "../store/transfer.js";
import type { Failure, Share, Task, Workbench } from "./workbench.js";
import type { Assignment, WorkerData } from "./worker.js";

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

/** The threads of a run. A task goes to each of them once, and they pull its items from a shared cursor. */
export class Crew {
  readonly #workbench: Workbench;
  readonly #execution: Execution;
  readonly #cursor = new Int32Array(new SharedArrayBuffer(4));
  #pool: Piscina<Assignment, Share> | undefined;
  #tasksDone = 0;

  private constructor(workbench: Workbench, execution: Execution) {
    this.#workbench = workbench;
    this.#execution = execution;
  }

  static async hire(workbench: Workbench, source: ModelSource, execution: Execution): Promise<Crew> {
    const crew = new Crew(workbench, execution);
    const workers = workersAmong(execution.threads);
    if (workers > 0) {
      const { Piscina } = await import("piscina");
      const workerData: WorkerData = { source, memory: workbench.store.memory, cursor: crew.#cursor };
      crew.#pool = new Piscina({
        filename: new URL("./worker.js", import.meta.url).href,
        minThreads: workers,
        maxThreads: workers,
        recordTiming: false,
        workerData,
      });
      // A thread that dies at work fails its task. This keeps one that dies idle from ending the whole process.
      crew.#pool.on("error", () => {});
    }
    return crew;
  }

  /** Does a task, and gives its results and moves in the order of its items, whichever thread did each. */
  async do(task: Task): Promise<{ results: unknown[]; moves: Move[] }> {
    const codes = task.kind === "pass" ? task.codes : task.generations.map(([move]) => move.from);
    const shares = await this.#share(task, this.#orderOf(codes));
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
    await this.#pool?.destroy();
  }

  async #share(task: Task, order: readonly number[]): Promise<Share[]> {
    const pool = this.#pool;
    Atomics.store(this.#cursor, 0, 0);
    if (!pool) return [this.#workbench.work(task, order, this.#cursor)];
    const { threads } = this.#execution;
    const takesPart = workersAmong(threads) < threads;
    const workers = Math.min(workersAmong(threads), order.length - Number(takesPart));
    const others = Array.from({ length: workers }, () => pool.run({ task, order }));
    return Promise.all(takesPart ? [...others, this.#workbench.work(task, order, this.#cursor)] : others);
  }

  /** The largest cohorts go first, so that no thread is left with one at the end. */
  #orderOf(codes: readonly number[]): number[] {
    const { shuffleSeed } = this.#execution;
    const items = codes.map((_, item) => item);
    if (shuffleSeed === undefined && !this.#pool) return items;
    const task = this.#tasksDone++;
    const ranks = codes.map((code) =>
      shuffleSeed === undefined ? -this.#workbench.store.sizeOf(code) : hash(shuffleSeed, task, code),
    );
    return items.sort((a, b) => ranks[a] - ranks[b]);
  }
}

import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import type { Piscina } from "piscina";
import { Desk, newDeskState } from "./desk.js";
import type { Share, Task } from "./workbench.js";
import type { Engagement } from "./worker.js";

/** Most gaps between two passes are shorter than this. */
const WATCH_MS = 2;
/** The main thread gives signals, and news of a dead worker, their turn this often while it waits. */
const TURN_MS = 10;

type Workplace = Omit<Engagement, "desk" | "thread">;

export class WorkerLoss extends Error {}

/**
 * The threads other than the main one. Piscina starts them and tells of their death, but the passes go by their desks:
 * a run has some 20,000, and a task in the pool costs more than the smaller of them do.
 */
export class Workers {
  readonly #pool: Piscina<Engagement, never>;
  readonly #desks: Desk[] = [];
  /** Why each was lost, of those that are. */
  readonly #losses = new Map<Desk, string>();

  private constructor(pool: Piscina<Engagement, never>) {
    this.#pool = pool;
  }

  static async start(count: number, threads: number, workplace: Workplace): Promise<Workers> {
    const { Piscina } = await import("piscina");
    const filename = new URL("./worker.js", import.meta.url).href;
    const workers = new Workers(new Piscina({ filename, minThreads: count, maxThreads: count, recordTiming: false }));
    // A thread that watches keeps its core from others, and two that only take turns have little to gain.
    const watchMs = threads > 1 && threads <= availableParallelism() ? WATCH_MS : 0;
    for (let index = 0; index < count; index++) workers.#engage(workplace, watchMs);
    workers.#pool.on("error", (error) => {
      for (const desk of workers.#desks) workers.#lose(desk, error);
    });
    return workers;
  }

  /**
   * Offers a task to as many workers as it has items for, and gives the shares of those who took it. The main thread
   * does `ownShare` meanwhile, if it is given, and then waits only for those who have begun.
   */
  async share(task: Task, items: number, ownShare?: () => Share): Promise<Share[]> {
    const desks = this.#desks.slice(0, Math.max(0, items - (ownShare ? 1 : 0)));
    await this.#untilIdle(desks);
    for (const desk of desks) desk.offer(task);
    const own = ownShare?.();
    if (own) for (const desk of desks) desk.withdraw();
    await this.#untilIdle(desks);
    return [own, ...desks.map((desk) => desk.collect())].filter((share) => share !== undefined);
  }

  async dismiss(): Promise<void> {
    await this.#pool.destroy();
    for (const desk of this.#desks) desk.close();
  }

  #engage(workplace: Workplace, watchMs: number): void {
    const { port1, port2 } = new MessageChannel();
    const state = newDeskState();
    const desk = new Desk({ port: port1, state, watchMs });
    this.#desks.push(desk);
    this.#pool
      .run(
        { ...workplace, thread: this.#desks.length, desk: { port: port2, state, watchMs } },
        { transferList: [port2] },
      )
      .catch((error) => this.#lose(desk, error));
  }

  #lose(desk: Desk, error: unknown): void {
    if (!this.#losses.has(desk)) this.#losses.set(desk, error instanceof Error ? error.message : String(error));
  }

  /** The living finish first, so that only the dead have anything in hand. */
  async #untilIdle(desks: readonly Desk[]): Promise<void> {
    for (const desk of desks) while (!this.#losses.has(desk) && !desk.fallsIdle(TURN_MS)) await setImmediate();
    for (const cause of this.#losses.values()) throw new WorkerLoss(cause);
  }
}

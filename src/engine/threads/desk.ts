import { performance } from "node:perf_hooks";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Share, Task } from "./workbench.js";

/** What the main thread and one worker each hold of the desk between them. */
export interface DeskEnd {
  readonly port: MessagePort;
  readonly state: Int32Array;
  /** How long a thread watches the state before it sleeps. Waking it takes longer than many a pass does. */
  readonly watchMs: number;
}

const [AWAY, IDLE, OFFERED, WORKING] = [0, 1, 2, 3];

/** Whether the state is still `value` after `timeoutMs`. */
function staysAt({ state, watchMs }: DeskEnd, value: number, timeoutMs: number): boolean {
  const until = performance.now() + watchMs;
  while (Atomics.load(state, 0) === value) {
    if (performance.now() > until) return Atomics.wait(state, 0, value, timeoutMs) === "timed-out";
  }
  return false;
}

function setState({ state }: DeskEnd, value: number): void {
  Atomics.store(state, 0, value);
  Atomics.notify(state, 0);
}

/** The worker's side: does what is offered, until its thread is ended. */
export function serve(end: DeskEnd, work: (task: Task) => Share): never {
  const { port, state } = end;
  setState(end, IDLE);
  for (;;) {
    staysAt(end, IDLE, Number.POSITIVE_INFINITY);
    if (Atomics.compareExchange(state, 0, OFFERED, WORKING) !== OFFERED) continue;
    // Offers that were withdrawn lie before this one.
    let task: Task | undefined;
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) task = next.message;
    port.postMessage(work(task as Task));
    setState(end, IDLE);
  }
}

/** The main thread's side. */
export class Desk {
  readonly #end: DeskEnd;

  constructor(end: DeskEnd) {
    this.#end = end;
  }

  offer(task: Task): void {
    this.#end.port.postMessage(task);
    setState(this.#end, OFFERED);
  }

  /** Takes the offer back unless the worker has begun on it. */
  withdraw(): void {
    Atomics.compareExchange(this.#end.state, 0, OFFERED, IDLE);
  }

  /** Waits a while for the worker to have started, and to have nothing more to do. */
  fallsIdle(timeoutMs: number): boolean {
    for (;;) {
      const state = Atomics.load(this.#end.state, 0);
      if (state === IDLE) return true;
      if (staysAt(this.#end, state, timeoutMs)) return false;
    }
  }

  /** What an idle worker did of the last offer, if it took it. */
  collect(): Share | undefined {
    return receiveMessageOnPort(this.#end.port)?.message;
  }

  close(): void {
    this.#end.port.close();
  }
}

export const newDeskState = (): Int32Array => new Int32Array(new SharedArrayBuffer(4)).fill(AWAY);

import { type ChildProcess, fork } from "node:child_process";
import { EXIT, type Failure } from "../exit.js";
import type { RunOptions } from "../run.js";
import type { RepeatOptions } from "./options.js";
import type { Lineage } from "./outcome.js";

export interface Task {
  readonly run: Pick<RunOptions, "job" | "set" | "stopAfter" | "branchFrom"> & { readonly out: string };
  readonly lineage: Lineage;
}

export type Order = Task | "stop";

/** `isFit` says whether the process should be given another task. */
export type Reply = { readonly warning: string } | { readonly isFit: boolean; readonly failure?: Failure };

/** Enough for what Node says as it dies. */
const KEPT_CHARACTERS = 2000;

function deathOf(code: number | null, signal: string | null, said: string): Failure {
  const hint = signal === "SIGKILL" || signal === "SIGABRT" ? " If memory ran out, lower --parallel." : "";
  const how = signal ? `was ended by ${signal}` : `ended with code ${code}`;
  return { exitCode: EXIT.fault, message: `its process ${how}.${hint}\n${said}`.trim() };
}

/** Has tasks done one at a time in a process of their own, and starts another when that one is spent or has died. */
export class Runner {
  #child: ChildProcess | undefined;

  constructor(private readonly options: Pick<RepeatOptions, "signal" | "onWarning">) {}

  /** Gives the failure, if there is one. */
  async run(task: Task): Promise<Failure | undefined> {
    const { signal, onWarning } = this.options;
    if (!this.#child?.connected) {
      this.#child = fork(new URL("./replicate-worker.js", import.meta.url), {
        execArgv: process.execArgv.filter((option) => option.startsWith("--max")),
        stdio: ["ignore", "inherit", "pipe", "ipc"],
      });
    }
    const child = this.#child;
    // An order that cannot be sent is to a process that has died, which is reported below.
    const send = (order: Order): void => void child.send?.(order, () => {});
    const stop = (): void => send("stop");
    let said = "";
    const { isFit, failure } = await new Promise<{ isFit: boolean; failure?: Failure }>((resolve) => {
      child.on("message", (reply: Reply) => ("warning" in reply ? onWarning?.(reply.warning) : resolve(reply)));
      child.on("close", (code, name) => resolve({ isFit: false, failure: deathOf(code, name, said) }));
      child.on("error", ({ message }) => resolve({ isFit: false, failure: { exitCode: EXIT.fault, message } }));
      child.stderr?.on("data", (text) => {
        said = (said + text).slice(0, KEPT_CHARACTERS);
      });
      signal?.addEventListener("abort", stop);
      send(task);
      if (signal?.aborted) stop();
    });
    signal?.removeEventListener("abort", stop);
    for (const event of ["message", "close", "error"]) child.removeAllListeners(event);
    child.stderr?.removeAllListeners("data");
    if (!isFit) await this.close();
    return failure;
  }

  /** Waits until the process has given its memory back. */
  async close(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (!child?.connected || child.pid === undefined) return;
    const ended = new Promise((resolve) => child.once("exit", resolve));
    child.disconnect();
    await ended;
  }
}

/** A process that simulates one run after another. Whatever ends it, even a lack of memory, ends no other run. */

import { InputError } from "../../io/input-error.js";
import { checkpointsIn } from "../checkpoints/shelf.js";
import { describeFailure } from "../exit.js";
import { type RunResult, runJob } from "../run.js";
import { hasOutcome, writeOutcome } from "./outcome.js";
import type { Order, Reply, Task } from "./runner.js";

/** Up to this size the process is kept, which spares small replicates most of their time: loading and compiling. */
const KEPT_BYTES = 768 << 20;

const stopper = new AbortController();
const reply = (message: Reply): void => void process.send?.(message);

/** A checkpoint that cannot be used is left in backup/, since the run can be made again without it. */
async function simulate({ run }: Task): Promise<RunResult> {
  const options = { ...run, signal: stopper.signal, onWarning: (warning: string) => reply({ warning }) };
  if (hasOutcome(run.out) || checkpointsIn(run.out).length === 0) return runJob(options);
  try {
    return await runJob({ ...options, resume: true });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return runJob(options);
  }
}

async function carryOut(task: Task): Promise<void> {
  try {
    const { tables, stoppedAfter } = await simulate(task);
    writeOutcome(task.run.out, task.lineage, stoppedAfter ? {} : tables);
    reply({ isFit: process.memoryUsage.rss() < KEPT_BYTES && !stopper.signal.aborted });
  } catch (error) {
    reply({ isFit: false, failure: describeFailure(error) });
  }
}

for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stopper.abort(name));
process.on("disconnect", () => process.exit());
process.on("message", (order: Order) => (order === "stop" ? stopper.abort() : void carryOut(order)));

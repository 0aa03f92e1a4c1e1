/**
 * The child process that runs one side, given the folder of its request. The model is that side's own, and the digests
 * are this harness's, so that two sides are measured alike.
 */
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Observer, runJob } from "../../../src/index.js";
import { writeDump } from "./dump.js";
import { FILES, type JournalEntry, type Request, type Task } from "./protocol.js";

const folder = process.argv[2];
const note = (entry: JournalEntry): void => appendFileSync(join(folder, FILES.journal), `${JSON.stringify(entry)}\n`);

function finish(): never {
  note({ kind: "done" });
  process.exit(0);
}

function fail(error: unknown): never {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  note({ kind: "failed", message, badInput: name === "InputError" });
  process.exit(1);
}

async function observerFor(task: Task): Promise<Observer> {
  const beforeStep: Observer["beforeStep"] = ({ year, step }) => note({ kind: "begin", year, step: step.name });
  if (task.kind === "tables") return { beforeStep, afterStep: () => note({ kind: "end", digests: {} }) };
  const digester = new (await import("./digester.js")).Digester();
  let stepIndex = 0;
  return {
    beforeStep,
    afterStep(snapshot) {
      if (task.kind !== "persons") note({ kind: "end", digests: digester.digestsOf(snapshot) });
      else if (stepIndex++ === task.stepIndex) {
        note({ kind: "end", digests: digester.digestsOf(snapshot) });
        writeDump(folder, snapshot, task.columns);
        finish();
      }
    },
  };
}

process.on("uncaughtException", fail);
try {
  const { side, task }: Request = JSON.parse(readFileSync(join(folder, FILES.request), "utf8"));
  const library: { runJob: typeof runJob } = await import(
    pathToFileURL(join(side.packageFolder, "dist", "src", "index.js")).href
  );
  const observers = [await observerFor(task)];
  await library.runJob({ job: side.job, set: side.set, out: join(folder, FILES.results), audit: { observers } });
  finish();
} catch (error) {
  fail(error);
}

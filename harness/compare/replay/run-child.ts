import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Digests, FILES, type JournalEntry, type Request, type StepPlace } from "./protocol.js";

const CHILD = fileURLToPath(new URL("./child.js", import.meta.url));
const ERROR_CHARACTERS_KEPT = 2000;

const BEFORE_STEPS = "(before the first step)";
const OUTSIDE_STEPS = "(between or after the steps)";

export interface StepDigests extends StepPlace {
  readonly digests: Digests;
}

export interface Crash {
  /** Unset if no step had begun. */
  readonly year?: number;
  readonly step: string;
  readonly message: string;
  /** Whether the side refused its job, as `mosart run` does with exit code 2. */
  readonly badInput: boolean;
}

export interface Journal {
  /** The steps that ended, in order. */
  readonly steps: readonly StepDigests[];
  readonly crash?: Crash;
}

/** Runs a side in a process of its own, which leaves its files in `folder`. */
export async function runChild(folder: string, request: Request): Promise<Journal> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, FILES.request), JSON.stringify(request));
  writeFileSync(join(folder, FILES.journal), "");
  const { timeoutSeconds } = request.side;
  const child = spawn(process.execPath, [CHILD, folder], {
    stdio: ["ignore", "ignore", "pipe"],
    timeout: timeoutSeconds && Math.ceil(timeoutSeconds * 1000),
    killSignal: "SIGKILL",
  });
  let errors = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    errors = (errors + text).slice(-ERROR_CHARACTERS_KEPT);
  });
  const [code, signal] = await once(child, "close");
  const ending = child.killed
    ? `the run was stopped after ${timeoutSeconds} s`
    : `the process ended with ${signal ?? `exit code ${code}`}\n${errors}`.trim();
  return readJournal(readFileSync(join(folder, FILES.journal), "utf8"), ending);
}

function readJournal(text: string, suddenEnding: string): Journal {
  const steps: StepDigests[] = [];
  let place: Pick<Crash, "year" | "step"> = { step: BEFORE_STEPS };
  // What follows the last line end is nothing, or a line that a kill cut short.
  for (const line of text.split("\n").slice(0, -1)) {
    const entry: JournalEntry = JSON.parse(line);
    if (entry.kind === "done") return { steps };
    if (entry.kind === "failed")
      return { steps, crash: { ...place, message: entry.message, badInput: entry.badInput } };
    if (entry.kind === "begin") place = { year: entry.year, step: entry.step };
    else if (place.year !== undefined) {
      steps.push({ year: place.year, step: place.step, digests: entry.digests });
      place = { year: place.year, step: OUTSIDE_STEPS };
    }
  }
  return { steps, crash: { ...place, message: suddenEnding, badInput: false } };
}

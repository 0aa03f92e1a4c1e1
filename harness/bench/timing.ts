import { spawnSync } from "node:child_process";
import { InputError } from "../../src/index.js";

export interface Timed {
  readonly seconds: number;
  readonly output: string;
}

/** Times a whole process. Without `args`, the command is a line for the shell, as the user wrote it. */
export function timeProcess(command: string, args?: readonly string[]): Timed {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args ?? [], { shell: !args, encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  if (status === 0) return { seconds, output: stdout };
  const cause = error?.message ?? (stderr.trim().split("\n").at(-1) || `exit code ${status}`);
  throw new InputError(`the command "${[command, ...(args ?? [])].join(" ")}" failed: ${cause}`);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

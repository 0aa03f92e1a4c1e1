import type { ParameterChanges } from "../../../src/index.js";

/** A built package, and what it is to run. */
export interface Side {
  /** Holds `dist/src/index.js`. */
  readonly packageFolder: string;
  /** A job folder, or a scenario of that package. */
  readonly job?: string;
  readonly set?: ParameterChanges;
  /** After this long the run is killed, and counts as a crash. */
  readonly timeoutSeconds?: number;
}

/** What a child process does besides the run: nothing, digests after each step, or a dump of the persons at one step. */
export type Task =
  | { readonly kind: "tables" | "digests" }
  | { readonly kind: "persons"; readonly stepIndex: number; readonly columns: readonly string[] };

export interface Request {
  readonly side: Side;
  readonly task: Task;
}

export interface StepPlace {
  readonly year: number;
  readonly step: string;
}

/** A digest of each column, by name. */
export type Digests = Readonly<Record<string, string>>;

/** A line of the child's journal. Each is written at once, so the journal names the step of even a sudden death. */
export type JournalEntry =
  | ({ readonly kind: "begin" } & StepPlace)
  | { readonly kind: "end"; readonly digests: Digests }
  | { readonly kind: "failed"; readonly message: string; readonly badInput: boolean }
  | { readonly kind: "done" };

/** The files through which parent and child speak, in a folder of their own. */
export const FILES = { request: "request.json", journal: "journal.jsonl", results: "results" } as const;

import type { ParameterChanges } from "../load-job.js";

/** What says which replicates a folder holds. Every shard, and the merge, must be given the same. */
export interface RepeatedJob {
  /** A job folder or a bundled scenario; `reference` unless given. */
  readonly job?: string;
  readonly set?: ParameterChanges;
  /** The folder of the replicates. */
  readonly out?: string;
  /** In place of `no_of_repeated_simulations`. */
  readonly replicates?: number;
  /** Values in which `{replicate}` stands for each replicate's number, or `{replicate:4}` for it in four digits. */
  readonly vary?: ParameterChanges;
  /** Let each replicate simulate the shared years itself, so that what varies may bear on them too. */
  readonly ownHistory?: boolean;
  onWarning?(message: string): void;
}

export interface RepeatOptions extends RepeatedJob {
  /** In place of `no_of_parallel_repeated_simulations`. */
  readonly parallel?: number;
  /** `I/N`: simulate only every Nth replicate from the Ith, and do not merge. */
  readonly shard?: string;
  /** Simulate only the shared history. */
  readonly historyOnly?: boolean;
  /** Only merge what has been simulated. */
  readonly merge?: boolean;
  /** Merge even if some replicates are missing or have failed. */
  readonly allowMissing?: boolean;
  /** Once it is aborted, the runs save checkpoints, and `Interrupted` is thrown. */
  readonly signal?: AbortSignal;
  onProgress?(message: string): void;
}

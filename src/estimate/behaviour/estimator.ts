import type { Rows } from "../../engine/index.js";
import type { Coverage, Years } from "./coverage.js";
import type { Scene, Watch } from "./watch.js";

/** One figure of a file: estimated if it has a standard error, and otherwise kept for the reason given. */
export interface Figure {
  /** The term, or what else names the figure in its file. */
  readonly term: string;
  readonly outcome?: string;
  readonly value: number;
  /** What the job's own file gives. */
  readonly previous: number;
  readonly standardError?: number;
  readonly kept?: string;
  /** Person-years for which the term holds, and those of them with the event or outcome. */
  readonly observations: number;
  readonly events?: number;
}

export interface FileEstimate {
  /** Within the folder of `behaviour_parameters`. */
  readonly path: string;
  readonly method: string;
  readonly years: Years;
  readonly observations: number;
  /** Those with any outcome but the first. None for a linear model. */
  readonly events?: number;
  /** Person-years that were left out since the model rules out what happened in them. */
  readonly ruledOut?: number;
  readonly figures: readonly Figure[];
  /** The new file. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Choices {
  /** The paths of the files to estimate. */
  readonly files: ReadonlySet<string>;
  /** Estimate only the constant and the terms in sex and age, given the others (Manual R). */
  readonly ageEffects: boolean;
  /** A term needs this many person-years with its event, and as many without. */
  readonly leastEvents: number;
}

/** Gathers what a watch sees, and estimates its files when the replay is over. */
export interface Estimator {
  readonly watch: Watch;
  readonly coverage: Coverage;
  add(scene: Scene, rows: Rows, outcomes: readonly number[]): void;
  endYear?(): void;
  finish(): FileEstimate[];
  close?(): void;
}

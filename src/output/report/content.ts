import type { AlignmentRecord } from "../../engine/index.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import type { ResultTable } from "../result-table.js";
import type { View } from "./chart.js";
import type { Markup } from "./markup.js";

/** All that a report is made from. It holds no time, host or folder, so the same results give the same bytes. */
export interface ReportInput extends Pick<ProjectionInputs, "provenance" | "warnings"> {
  readonly job: string;
  readonly version: string;
  /** What was run, as labels and values. */
  readonly settings: readonly (readonly [string, string])[];
  /** What the reader must know before trusting any figure. */
  readonly cautions: readonly string[];
  readonly lastHistoryYear: number;
  /** The year whose wage level money is measured at, where the run has money. */
  readonly priceYear?: number;
  /** How each pension system, from 1 up, differs from current law. */
  readonly systems: readonly { readonly name: string; readonly changes: readonly string[] }[];
  /** The user's own input files, each with what it was read as. */
  readonly ownFiles: readonly { readonly name: string; readonly file: string }[];
  /** The names and values of the parameters that stand at an assumed default. */
  readonly assumedParameters: readonly (readonly [string, string])[];
  readonly tables: Readonly<Record<string, ResultTable>>;
  /** By process, as in `sim.adjust.mortality`. */
  readonly alignments: ReadonlyMap<string, readonly AlignmentRecord[]>;
}

export interface Figure {
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  /** The name of the table that it is drawn from. */
  readonly table: string;
  /** A figure with none is left out. */
  readonly views: readonly View[];
}

/** A section with neither figures nor a body is left out. */
export interface Section {
  readonly id: string;
  readonly title: string;
  readonly body?: Markup;
  readonly figures?: readonly Figure[];
}

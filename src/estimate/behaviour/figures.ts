import { formatNumber } from "../../io/cells.js";
import { columnIndex, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import type { Term } from "../../model/coefficients/terms.js";
import { rounded } from "../numbers.js";
import type { Coverage } from "./coverage.js";
import type { Choices, Figure, FileEstimate } from "./estimator.js";
import type { ModelFile } from "./model-files.js";
import type { Obstacle, TermFit } from "./regression/fit.js";

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  absorbed: "absorbed by the year effects",
  collinear: "collinear with other terms",
  unchanging: "it changes for nobody",
  separation: "separation: the estimate is infinite",
  no_convergence: "the estimation did not converge",
};

const SPARSE = {
  none: "no events",
  few: "too few events",
  most: "too few without the event",
  all: "separation: all have the event",
};

export const isSparse = (reason = ""): boolean => Object.values(SPARSE).includes(reason);

const AGE_VARIABLES = ["sex", "age", "schedule_age"];

export type Counts = Pick<Figure, "observations" | "events">;

/** Why a term is held before any regression is tried, if it is. */
export function reasonToHold(
  { conditions, coefficient }: Term,
  { observations, events }: Counts,
  { unobserved }: Coverage,
  { ageEffects, leastEvents }: Choices,
): string | undefined {
  const variables = [...conditions.keys()];
  if (!Number.isFinite(coefficient)) return "it rules the outcome out";
  if (ageEffects && !variables.every((name) => AGE_VARIABLES.includes(name))) return "not an age effect";
  const latent = variables.find((name) => unobserved.has(name));
  if (latent) return `the data lack ${latent}: they have no ${unobserved.get(latent)}`;
  if (observations === 0) return "no observations";
  if (events === undefined) return observations < leastEvents ? "too few observations" : undefined;
  if (events === 0) return SPARSE.none;
  if (events === observations) return SPARSE.all;
  if (events < leastEvents) return SPARSE.few;
  return observations - events < leastEvents ? SPARSE.most : undefined;
}

/** Six decimals lie far within any standard error. */
export const asWritten = (value: number): number => rounded(value, 6);

/** The figure of a term. `result` is the reason to hold it, or else what the regression made of it. */
export function figureOf(file: ModelFile, index: number, counts: Counts, result: TermFit | string): Figure {
  const { coefficient: previous, outcome } = file.terms[index];
  const term = file.table.rows[index].cells[columnIndex(file.table, "term")];
  const known = { term, ...(file.outcomes && { outcome: file.outcomes[outcome] }), previous, ...counts };
  if (typeof result === "string") return { ...known, value: previous, kept: OBSTACLES[result as Obstacle] ?? result };
  return { ...known, value: asWritten(result.value), standardError: asWritten(result.standardError) };
}

export const cellOf = (value: number | undefined): string =>
  value === undefined ? "" : value === Number.NEGATIVE_INFINITY ? "-inf" : formatNumber(value);

/** The text of a cell, which is empty where the table lacks the column. */
export const textAt = ({ columns }: Table, { cells }: Row, column: string): string =>
  cells[columns.indexOf(column)] ?? "";

/** A number of an earlier estimate, as it is written whatever the decimal mark of its file. */
export const earlierAt = (table: Table, row: Row, column: string): string =>
  table.columns.includes(column) ? cellOf(optionalNumberAt(table, row, column)) : "";

/** The file with a figure for each of its rows. A figure that is kept has its old basis and standard error. */
export function rewritten(
  table: Table,
  valueColumn: string,
  figures: readonly Figure[],
): Pick<FileEstimate, "figures" | "columns" | "rows"> {
  const columns = [...new Set([...table.columns, "standard_error", "observations", "events", "kept"])];
  const rows = table.rows.map((row, index) => {
    const { value, standardError, observations, events, kept } = figures[index];
    const cells = new Map([
      [valueColumn, cellOf(value)],
      ["basis", kept ? textAt(table, row, "basis") : "fitted"],
      ["standard_error", kept ? earlierAt(table, row, "standard_error") : cellOf(standardError)],
      ["observations", cellOf(observations)],
      ["events", cellOf(events)],
      ["kept", kept ?? ""],
    ]);
    return columns.map((column) => cells.get(column) ?? textAt(table, row, column));
  });
  return { figures, columns, rows };
}

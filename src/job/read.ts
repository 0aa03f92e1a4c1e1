import { formatCell } from "../io/csv.js";
import { InputError } from "../io/input-error.js";
import { longForm } from "../io/long-form.js";
import { optionalNumberAt, readTable } from "../io/table.js";
import { asInput, TABLE_SETTINGS } from "../projection/tables/as-input.js";
import { tidyRows } from "../projection/tables/tidy-rows.js";

export interface ReadOptions {
  /** The name of a setting, such as `death_rates`: gives the tidy table that a run makes of the file as that setting. */
  readonly as?: string;
  /** With `population_counts`, keeps only the year that a run with this base year takes from a publisher's file. */
  readonly baseYear?: number;
}

type Cells = readonly (string | number | undefined)[];

export interface Understood {
  readonly file: string;
  readonly format: string;
  readonly title: string | undefined;
  /** Whether the file is plain delimited text whose rows and columns are used as they stand. */
  readonly isAsWritten: boolean;
  readonly columns: readonly string[];
  /** Labels are text and figures are numbers. A missing figure is undefined. */
  readonly rows: readonly Cells[];
  /** Where each row stands in the file. */
  readonly lines: readonly number[];
  readonly notes: readonly string[];
}

/** A table as it is understood: one row for each cell, with the figure last, in `value`. */
export function readCells(address: string, { as, baseYear }: ReadOptions = {}): Understood {
  const setting = TABLE_SETTINGS.find((name) => name === as?.toLowerCase());
  if (as !== undefined && !setting) {
    const message = `this is not the setting of a table. Give one of ${TABLE_SETTINGS.join(", ")}.`;
    throw new InputError(message, { file: `--as ${as}` });
  }
  if (baseYear !== undefined && !Number.isInteger(baseYear)) {
    throw new InputError("give a year, such as 2023.", { file: "--base-year" });
  }
  const whole = readTable(address);
  const table = setting ? asInput(whole, setting, baseYear) : longForm(whole);
  const { file, format = "delimited text", title, end, notes = [] } = table;
  const ending = end?.repeats ? [`REPEAT: the figures of ${end.year} hold for all later years.`] : [];
  const isAsWritten = table === whole && whole.format === undefined && file === address;
  const about = { file, format, title, isAsWritten, notes: [...notes, ...ending] };
  if (setting) return { ...about, ...tidyRows(table, setting) };
  const last = table.columns.length - 1;
  const rows = table.rows.map((row) => (row.cells as Cells).with(last, optionalNumberAt(table, row, last)));
  return { ...about, columns: table.columns, rows, lines: table.rows.map(({ line }) => line) };
}

const PIECE_LENGTH = 1 << 16;

export function* csvPieces({ columns, rows }: Understood): Generator<string> {
  let piece = `${columns.map(formatCell).join(",")}\n`;
  for (const row of rows) {
    piece += `${row.map((cell) => formatCell(cell ?? "")).join(",")}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export function summaryOf({ format, title, rows, notes }: Understood): string {
  const missing = rows.filter((row) => row.includes(undefined)).length;
  const named = title ? ` ${JSON.stringify(title)}` : "";
  return [`Read as ${format}${named}. Rows: ${rows.length}, with a missing figure: ${missing}.`, ...notes, ""].join(
    "\n",
  );
}

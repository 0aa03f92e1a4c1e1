import { appendFileSync, writeFileSync } from "node:fs";
import type { Cell } from "../cells.js";
import { formatCell } from "../csv.js";

export interface SinkColumn {
  readonly name: string;
  readonly type: "text" | "integer" | "number";
}

/** A table that is written a row at a time. A null is an empty cell. */
export interface Sink {
  add(row: readonly (Cell | null)[]): void;
  finish(): void;
}

export type SinkMaker = (file: string, columns: readonly SinkColumn[]) => Sink;

const LINES_HELD = 4096;

export const csvSink: SinkMaker = (file, columns) => {
  writeFileSync(file, `${columns.map(({ name }) => formatCell(name)).join(",")}\n`);
  let lines: string[] = [];
  function flush(): void {
    appendFileSync(file, lines.join(""));
    lines = [];
  }
  return {
    add(row) {
      lines.push(`${row.map((cell) => (cell === null ? "" : formatCell(cell))).join(",")}\n`);
      if (lines.length === LINES_HELD) flush();
    },
    finish: flush,
  };
};

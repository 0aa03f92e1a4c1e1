import { writeFileSync } from "node:fs";
import type { Cell } from "../cells.js";
import { formatCell } from "../csv.js";

export interface SinkColumn {
  readonly name: string;
  readonly type: "text" | "integer" | "number";
}

/** A table that is written a row at a time. A null is an empty cell. The file is not touched until rows are written. */
export interface Sink {
  add(row: readonly (Cell | null)[]): void;
  finish(): void;
  /** Gives what `restore` needs to go on from here, once the file has been cut back to the length that it has now. */
  save(): unknown;
  restore(saved: unknown): void;
}

export type SinkMaker = (file: string, columns: readonly SinkColumn[]) => Sink;

const LINES_HELD = 4096;

export const csvSink: SinkMaker = (file, columns) => {
  let lines = [`${columns.map(({ name }) => formatCell(name)).join(",")}\n`];
  let flag = "w";
  function flush(): void {
    writeFileSync(file, lines.join(""), { flag });
    goOn();
  }
  function goOn(): void {
    lines = [];
    flag = "a";
  }
  return {
    add(row) {
      lines.push(`${row.map((cell) => (cell === null ? "" : formatCell(cell))).join(",")}\n`);
      if (lines.length === LINES_HELD) flush();
    },
    finish: flush,
    save: flush,
    restore: goOn,
  };
};

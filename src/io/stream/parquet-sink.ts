import { writeFileSync } from "node:fs";
import { ByteWriter, ParquetWriter, schemaFromColumnData } from "hyparquet-writer";
import type { Cell } from "../cells.js";
import type { SinkMaker } from "./sink.js";

const GROUP_ROWS = 100_000;
const TYPES = { text: "STRING", integer: "INT32", number: "DOUBLE" } as const;

/** Writes Parquet a row group at a time. */
export const parquetSink: SinkMaker = (file, columns) => {
  const columnData = columns.map(({ name, type }) => ({ name, type: TYPES[type], data: [] as (Cell | null)[] }));
  const bytes = new ByteWriter();
  const writer = new ParquetWriter({ writer: bytes, schema: schemaFromColumnData({ columnData }) });
  function drain(): void {
    writeFileSync(file, new Uint8Array(bytes.buffer, 0, bytes.index), { flag: bytes.offset > bytes.index ? "a" : "w" });
    bytes.index = 0;
  }
  // The rows of an unfinished group are saved, not written, so that checkpoints leave no trace in the file.
  function save() {
    drain();
    const { row_groups, num_rows, pendingIndexes } = writer;
    return { offset: bytes.offset, footer: { row_groups, num_rows, pendingIndexes }, columnData };
  }
  function flush(): void {
    writer.write({ columnData, rowGroupSize: GROUP_ROWS });
    for (const column of columnData) column.data = [];
    drain();
  }
  return {
    add(row) {
      for (let column = 0; column < row.length; column++) columnData[column].data.push(row[column]);
      if (columnData[0].data.length === GROUP_ROWS) flush();
    },
    finish() {
      flush();
      writer.finish();
      drain();
    },
    save,
    restore(saved: ReturnType<typeof save>) {
      Object.assign(bytes, { index: 0, offset: saved.offset });
      Object.assign(writer, saved.footer);
      Object.assign(columnData, saved.columnData);
    },
  };
};

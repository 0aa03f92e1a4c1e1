import { fileWriter, ParquetWriter, schemaFromColumnData } from "hyparquet-writer";
import type { Cell } from "../cells.js";
import type { SinkMaker } from "./sink.js";

const GROUP_ROWS = 100_000;
const TYPES = { text: "STRING", integer: "INT32", number: "DOUBLE" } as const;

/** Writes Parquet a row group at a time. */
export const parquetSink: SinkMaker = (file, columns) => {
  const columnData = columns.map(({ name, type }) => ({ name, type: TYPES[type], data: [] as (Cell | null)[] }));
  const writer = new ParquetWriter({ writer: fileWriter(file), schema: schemaFromColumnData({ columnData }) });
  function flush(): void {
    writer.write({ columnData, rowGroupSize: GROUP_ROWS });
    for (const column of columnData) column.data = [];
  }
  return {
    add(row) {
      for (let column = 0; column < row.length; column++) columnData[column].data.push(row[column]);
      if (columnData[0].data.length === GROUP_ROWS) flush();
    },
    finish() {
      flush();
      writer.finish();
    },
  };
};

import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { csvSource } from "../../../src/io/stream/csv-source.js";
import { parquetSink } from "../../../src/io/stream/parquet-sink.js";
import { parquetSource } from "../../../src/io/stream/parquet-source.js";
import { closeSpool, readShelf, SpoolWriter } from "../../../src/io/stream/spool.js";
import { readTable } from "../../../src/io/table.js";
import { scratch } from "../../support/scratch.js";

/** Each row as its line and cells. */
async function rowsOf(source) {
  const columns = source.columns.map((_, index) => index);
  const rows = [];
  let batches = 0;
  for await (const batch of source.batches(columns)) {
    batches++;
    for (let row = 0; row < batch.size; row++)
      rows.push([batch.lineOf(row), ...columns.map((at) => batch.cell(row, at))].join("|"));
  }
  return { rows, batches };
}

describe("a text table of several pieces", () => {
  const long = "x".repeat(150);
  const lines = (cell) => Array.from({ length: 4000 }, (_, index) => `${index};${cell(index)}; 1,5 `);
  const table = (cell, end = "\n") =>
    ["Persons", "", "Id;Name;Amount", ...lines(cell), "", "Source: made up"].join(end);

  it.each([
    ["plain, with comments and empty rows", table((index) => (index % 99 ? long : `${long};2\n# no\n;;\n7;y`))],
    ["with a spreadsheet's error for an id", table((index) => (index === 3000 ? "a;2\n#N/A;b" : long))],
    ["with line breaks inside quotes", table(() => `"a\n${long}\n;b"`)],
    ["with carriage returns alone", table(() => long, "\r")],
    ["in UTF-16", Buffer.from(`\ufeff${table(() => `å${long}`, "\r\n")}`, "utf16le")],
    [
      "in Windows-1252, which shows only at its end",
      Buffer.from(
        table((index) => (index < 3999 ? long : "å")),
        "latin1",
      ),
    ],
  ])("reads as it does whole: %s", async (_, content) => {
    const file = join(scratch({ "t.csv": content }), "t.csv");
    const [whole, source] = [readTable(file), csvSource(file)];
    const { rows, batches } = await rowsOf(source);
    expect(batches).toBeGreaterThan(2);
    expect([source.columns, source.sha256]).toEqual([["id", "name", "amount"], whole.sha256]);
    expect(rows).toEqual(whole.rows.map(({ line, cells }) => [line, ...cells].join("|")));
  });

  it("refuses a whole row that starts with #, which may be an id as well as a comment", async () => {
    const source = (row) =>
      csvSource(join(scratch({ "t.csv": table((index) => (index === 3000 ? `a;2\n${row}` : long)) }), "t.csv"));
    await expect(rowsOf(source("#17;b"))).rejects.toThrow(/t\.csv:3005: .* a row or a comment/);
    expect((await rowsOf(source('"#17";b'))).rows).toContain("3005|#17|b|1,5");
    expect((await rowsOf(source("# 17;b"))).rows).toHaveLength(4000);
    expect((await rowsOf(source('7;"b\n#17;c;d"'))).rows).toHaveLength(4001);
  });

  it("names the line of a quotation mark that is never closed", async () => {
    const file = join(scratch({ "t.csv": table((index) => (index === 3000 ? '"open' : long)) }), "t.csv");
    await expect(rowsOf(csvSource(file))).rejects.toThrow("t.csv:3004: a quotation mark");
  });
});

it("Parquet gives back what was written, over several row groups", async () => {
  const file = join(scratch(), "t.parquet");
  const sink = parquetSink(file, [
    { name: "Id", type: "text" },
    { name: "amount", type: "number" },
  ]);
  for (let row = 1; row <= 100_002; row++) sink.add([`å${row % 10}`, row % 2 ? null : row / 8]);
  sink.finish();
  const { rows, batches } = await rowsOf(await parquetSource(file));
  expect([batches, rows[0], rows.at(-1)]).toEqual([2, "1|å1|", "100002|å2|12500.25"]);
});

it("a spool gives each shelf's rows in the order written", () => {
  const writer = new SpoolWriter(["int16", "int32", "float64"], 4);
  const rows = Array.from({ length: 30_000 }, (_, row) => row);
  for (const row of rows) writer.add(row % 3, Float64Array.of(row % 100, row, row / 4));
  writer.flush();
  const read = (shelf, column) =>
    Array.from(readShelf(writer.spool, shelf, [column]), ([values]) => [...values]).flat();
  expect(read(1, 1)).toEqual(rows.filter((row) => row % 3 === 1));
  expect(read(2, 2)).toEqual(rows.filter((row) => row % 3 === 2).map((row) => row / 4));
  expect(read(3, 0)).toEqual([]);
  closeSpool(writer.spool);
});

import { writeFileSync } from "node:fs";
import { csvSink, type SinkMaker } from "../../io/stream/sink.js";
import { describeRecord, type Field, fixedText } from "./fields.js";
import type { PopulationSpec } from "./spec.js";
import { byPerson, byYear, type Stretch } from "./stored-rows.js";

const ENDINGS = { packed: ".txt", fixed: ".txt", csv: ".csv", parquet: ".parquet" } as const;
const LETTERS_HELD = 1 << 20;

export interface StoredPopulation {
  readonly spec: PopulationSpec;
  readonly fields: readonly Field[];
  readonly descriptor: number;
  readonly stretches: readonly Stretch[];
  readonly sampleSize: number;
}

/** Makes a file whole or not at all: `write` is given the path to fill. */
export type MakeFile = (name: string, write: (file: string) => void) => void;

/** Writes a population's files and their record description. */
export async function writePopulation(stored: StoredPopulation, make: MakeFile): Promise<void> {
  const { spec, fields, descriptor, stretches } = stored;
  const { name, format, orders } = spec;
  const rowsIn = (some: readonly Stretch[], order = byYear) => order(descriptor, some, fields.length);
  const files = spec.splitByYear
    ? stretches.map((stretch) => ({ stem: `${name}_${stretch.year}`, rows: rowsIn([stretch]) }))
    : orders.map((order, index) => ({
        stem: index === 0 ? name : `${name}_by_${order}`,
        rows: rowsIn(stretches, order === "person" ? byPerson : byYear),
      }));
  const gap = format === "packed" ? "" : " ";
  const widths = ENDINGS[format] === ".txt" ? widthsOf(fields, rowsIn(stretches)) : undefined;
  const sink = format === "parquet" ? (await import("../../io/stream/parquet-sink.js")).parquetSink : csvSink;
  for (const { stem, rows } of files) {
    make(stem + ENDINGS[format], (file) =>
      widths ? writeFixed(file, fields, rows, widths, gap) : writeCells(sink, file, fields, rows),
    );
  }
  const weight = Number((1 / stored.sampleSize).toPrecision(12));
  const title = `The fields of ${name}. A row is a simulated person in a year, whose weight is ${weight / spec.fraction}`;
  make(`${name}.record`, (file) => writeFileSync(file, describeRecord(title, fields, widths, gap.length)));
}

function writeCells(maker: SinkMaker, file: string, fields: readonly Field[], rows: Iterable<Float64Array>): void {
  const sink = maker(file, fields);
  for (const row of rows) sink.add(fields.map((field, at) => (Number.isNaN(row[at]) ? null : field.cellOf(row[at]))));
  sink.finish();
}

/** Each field is as wide as its longest value, so that none is ever cut. */
function widthsOf(fields: readonly Field[], rows: Iterable<Float64Array>): number[] {
  const widths = fields.map(() => 1);
  for (const row of rows)
    for (let at = 0; at < row.length; at++) widths[at] = Math.max(widths[at], fixedText(fields[at], row[at]).length);
  return widths;
}

function writeFixed(
  file: string,
  fields: readonly Field[],
  rows: Iterable<Float64Array>,
  widths: readonly number[],
  gap: string,
): void {
  writeFileSync(file, "");
  let held = "";
  for (const row of rows) {
    held += `${fields.map((field, at) => fixedText(field, row[at]).padStart(widths[at])).join(gap)}\n`;
    if (held.length < LETTERS_HELD) continue;
    writeFileSync(file, held, { flag: "a" });
    held = "";
  }
  writeFileSync(file, held, { flag: "a" });
}

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Snapshot } from "../../../src/index.js";

/** The name that `columnDigests` gives to status, sex and birth year together. */
export const COHORT = "cohort";

interface Legend {
  readonly columns: readonly string[];
  /** The label of each code, by column. */
  readonly labels: Readonly<Record<string, Readonly<Record<number, string>>>>;
}

/** Everyone after one step, on disk. A column is read when asked for, so memory need hold only a few. */
export interface Dump {
  /** In ascending order, which every column follows. */
  readonly ids: Float64Array;
  column(name: string): Float64Array;
  label(name: string, code: number): string | undefined;
}

export const EMPTY_DUMP: Dump = { ids: new Float64Array(), column: () => new Float64Array(), label: () => undefined };

const fileOf = (folder: string, index: number): string => join(folder, `column-${index}`);

export function writeDump(folder: string, snapshot: Snapshot, wanted: readonly string[]): void {
  const cohorts = snapshot.cohorts();
  const idColumn = snapshot.column("id") as Int32Array;
  const ids = new Int32Array(cohorts.reduce((sum, { size }) => sum + size, 0));
  let filled = 0;
  for (const { start, end, size } of cohorts) {
    ids.set(idColumn.subarray(start, end), filled);
    filled += size;
  }
  ids.sort();
  const placeById = new Int32Array((ids.at(-1) ?? 0) + 1);
  for (let place = 0; place < ids.length; place++) placeById[ids[place]] = place;

  const columns = [...new Set(["id", COHORT, ...wanted])];
  const values = new Float64Array(ids.length);
  columns.forEach((name, index) => {
    const column = name === COHORT ? undefined : snapshot.column(name);
    for (const { code, start, end } of cohorts) {
      for (let row = start; row < end; row++) values[placeById[idColumn[row]]] = column ? column[row] : code;
    }
    writeFileSync(fileOf(folder, index), values);
  });
  const cohortLabels = cohorts.map(({ code, status, sex, birthYear }) => [code, `${status} ${sex} born ${birthYear}`]);
  const labels = Object.fromEntries([
    [COHORT, Object.fromEntries(cohortLabels)],
    ...snapshot.attributes.map(({ name, categories }) => [name, { ...categories }]),
  ]);
  writeFileSync(join(folder, "legend.json"), JSON.stringify({ columns, labels } satisfies Legend));
}

export function readDump(folder: string): Dump {
  const { columns, labels }: Legend = JSON.parse(readFileSync(join(folder, "legend.json"), "utf8"));
  // The copy starts at an address that suits eight-byte numbers, which a small Buffer need not.
  const column = (name: string): Float64Array =>
    new Float64Array(new Uint8Array(readFileSync(fileOf(folder, columns.indexOf(name)))).buffer);
  return { ids: column("id"), column, label: (name, code) => labels[name]?.[code] };
}

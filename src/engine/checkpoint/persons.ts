import { copyBytes, viewLike } from "../store/bytes.js";
import type { Population } from "../store/population.js";
import type { Store } from "../store/store.js";
import { CheckpointError, type CheckpointReader, type CheckpointWriter } from "./file.js";

interface Outline {
  readonly columns: readonly string[];
  readonly cohorts: readonly { readonly code: number; readonly size: number }[];
  readonly nextId: number;
}

function usedColumnNames({ attributes, columns, usedColumns }: Store): string[] {
  return attributes.flatMap(({ name, type }, index) => (usedColumns.includes(columns[index]) ? `${name} ${type}` : []));
}

/** Everyone in the store, in their order within each cohort. Where the rows lie is left out: no result depends on it. */
export function savePersons(writer: CheckpointWriter, population: Population, year: number): void {
  const { store, nextId } = population;
  const cohorts = population.cohorts(year);
  const outline: Outline = {
    columns: usedColumnNames(store),
    cohorts: cohorts.map(({ code, size }) => ({ code, size })),
    nextId,
  };
  writer.value(outline);
  for (const column of store.usedColumns) {
    for (const { start, end } of cohorts) writer.block(column.subarray(start, end));
  }
}

export function restorePersons(reader: CheckpointReader, population: Population): void {
  const { store } = population;
  const { columns, cohorts, nextId } = reader.value<Outline>();
  if (columns.join() !== usedColumnNames(store).join()) {
    throw new CheckpointError("holds other attributes than this model has");
  }
  const largest = cohorts.reduce((most, { size }) => Math.max(most, size), 0);
  const buffer = new ArrayBuffer(largest * Float64Array.BYTES_PER_ELEMENT);
  population.restore(cohorts, nextId, () => {
    for (const column of store.usedColumns) {
      for (const { code, size } of cohorts) {
        // Copying into shared memory is slow, but for `copyBytes`.
        const values = viewLike(column, buffer, size);
        reader.fill(values);
        copyBytes(values, column.subarray(store.starts[code], store.ends[code]));
      }
    }
  });
}

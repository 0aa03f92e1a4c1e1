import { NO_ROW, type Observer, type Snapshot } from "../../src/index.js";

/**
 * Holds each step to the columns that it declared as written. A step cannot read an undeclared column, since the
 * engine does not hand it over; but a column that it may read is the real array, and only the types forbid a write.
 */
export class DeclarationCheck implements Observer {
  /** One message for each step and column, about the first breach. */
  readonly breaches = new Map<string, string>();
  #ids: number[] = [];
  #before = new Map<string, Float64Array>();

  beforeStep(snapshot: Snapshot): void {
    const rows = snapshot
      .cohorts()
      .flatMap(({ start, size }) => Array.from({ length: size }, (_, place) => start + place));
    const written = new Set(snapshot.step.writes.map(({ name }) => name));
    const valuesOf = (name: string): Float64Array => {
      const column = snapshot.column(name) ?? [];
      const values = new Float64Array(rows.length);
      for (let index = 0; index < rows.length; index++) values[index] = column[rows[index]];
      return values;
    };
    this.#ids = [...valuesOf("id")];
    this.#before = new Map(
      snapshot.attributes.filter(({ name }) => !written.has(name)).map(({ name }) => [name, valuesOf(name)]),
    );
  }

  afterStep({ step, year, people, column }: Snapshot): void {
    const rows = this.#ids.map((id) => people.rowOf(id));
    for (const [name, before] of this.#before) {
      const after = column(name) ?? [];
      const changed = rows.findIndex((row, index) => row !== NO_ROW && !Object.is(after[row], before[index]));
      const breach = `${step.name} ${name}`;
      if (changed < 0 || this.breaches.has(breach)) continue;
      this.breaches.set(
        breach,
        `step ${step.name} changed ${name}, which it does not declare that it writes. In ${year} it went from ` +
          `${before[changed]} to ${after[rows[changed]]} for ${people.describe(this.#ids[changed])}`,
      );
    }
  }
}

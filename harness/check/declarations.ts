import { bytesOf, type Column, NO_ROW, type Observer, type Snapshot } from "../../src/index.js";

/**
 * Holds each step to the columns that it declared as written. A step cannot read an undeclared column, since the
 * engine does not hand it over; but a column that it may read is the real array, and only the types forbid a write.
 */
export class DeclarationCheck implements Observer {
  /** One message for each step and column, about the first breach. */
  readonly breaches = new Map<string, string>();
  /** Each column, and the rows that held anyone, as the step before left them. */
  readonly #copies = new Map<string, Column>();
  #rows: number[] = [];

  afterStep(snapshot: Snapshot): void {
    const { step, rowsUsed } = snapshot;
    const idsBefore = this.#copies.get("id");
    const written = new Set(step.writes.map(({ name }) => name));
    // The ids come first among the attributes. While they stand still, equal bytes are equal persons.
    let hasMoved = false;
    let rowsAfter: number[] | undefined;
    for (const { name } of snapshot.attributes) {
      const now = (snapshot.column(name) as Column).subarray(0, rowsUsed);
      const before = this.#copies.get(name);
      if (!hasMoved && before && bytesOf(before).equals(bytesOf(now))) continue;
      hasMoved ||= name === "id";
      if (before && idsBefore && !written.has(name)) {
        rowsAfter ??= this.#rows.map((row) => snapshot.people.rowOf(idsBefore[row]));
        this.#compare(snapshot, name, before, idsBefore, rowsAfter);
      }
      this.#copies.set(name, now.slice());
    }
    if (!hasMoved) return;
    this.#rows = snapshot
      .cohorts()
      .flatMap(({ start, size }) => Array.from({ length: size }, (_, place) => start + place));
  }

  #compare(
    { step, year, people, column }: Snapshot,
    name: string,
    before: Column,
    ids: Column,
    rowsAfter: readonly number[],
  ): void {
    const after = column(name) as Column;
    const breach = `${step.name} ${name}`;
    if (this.breaches.has(breach)) return;
    for (let index = 0; index < rowsAfter.length; index++) {
      const was = this.#rows[index];
      const is = rowsAfter[index];
      if (is === NO_ROW || Object.is(before[was], after[is])) continue;
      this.breaches.set(
        breach,
        `step ${step.name} changed ${name}, which it does not declare that it writes. In ${year} it went from ` +
          `${before[was]} to ${after[is]} for ${people.describe(ids[was])}`,
      );
      return;
    }
  }
}

import { LIVING, NOBODY } from "../../engine/index.js";
import type { Snapshot } from "../../engine/observer.js";
import { MARRIED, maritalStatus } from "../../model/couples/attributes.js";
import { UNION_ATTRIBUTES } from "../../model/register/layout.js";
import { grown } from "./shared-arrays.js";
import { END, MARRIAGE, ONE, OTHER, START, UnionList } from "./union-list.js";

const NONE = -1;

/** Turns the partners and spouses of each year's end into partnerships with a start and an end. 0 is no year. */
export class UnionLog {
  readonly list = new UnionList();
  /** By id: one more than the number of the person's latest partnership, and the spouse last seen. */
  #latest = new Int32Array();
  #spouses = new Int32Array();

  /** No id in the snapshot is above `highestId`. */
  note(snapshot: Snapshot, highestId: number): void {
    this.#latest = grown(this.#latest, highestId + 1);
    this.#spouses = grown(this.#spouses, highestId + 1);
    const { year } = snapshot;
    const [ids, partner, spouse, since, status] = [{ name: "id" }, ...UNION_ATTRIBUTES, maritalStatus].map(
      ({ name }) => snapshot.column(name) ?? [],
    );
    const eachRow = (visit: (row: number, id: number, other: number) => void): void => {
      for (const { start, end } of snapshot.cohorts({ status: LIVING })) {
        // A marriage lasts while the border parts the two.
        for (let row = start; row < end; row++) {
          visit(row, ids[row], partner[row] || (status[row] === MARRIED ? spouse[row] : NOBODY));
        }
      }
    };
    // What ends in the year is closed first, since the next partnership can begin in the same year.
    eachRow((row, id, other) => {
      const union = this.#latest[id] - 1;
      if (union === NONE) return;
      const former = this.#otherIn(union, id);
      if (spouse[row] === former && this.#spouses[id] !== former) this.#marry(union, year);
      if (former !== other && this.list.get(union, END) === 0) this.list.set(union, END, year);
    });
    eachRow((row, id, other) => {
      if (spouse[row] === other || spouse[row] === NOBODY || spouse[row] === this.#spouses[id]) return;
      // A marriage that was over when first seen.
      const union = this.#begin(id, spouse[row], year, year);
      this.list.set(union, END, year);
      this.#marry(union, year);
    });
    eachRow((row, id, other) => {
      const latest = this.#latest[id] - 1;
      if (other === NOBODY || (latest !== NONE && this.list.get(latest, END) === 0)) return;
      const union = this.#begin(id, other, since[row] || year, year);
      if (status[row] === MARRIED) this.#marry(union, this.list.get(union, START));
    });
  }

  save(): Int32Array[] {
    return [this.list.save(), this.#latest, this.#spouses];
  }

  restore([list, latest, spouses]: Int32Array<ArrayBuffer>[]): void {
    this.list.restore(list);
    this.#latest = latest;
    this.#spouses = spouses;
  }

  #begin(id: number, other: number, since: number, year: number): number {
    const ends = [id, other].map((each) =>
      this.#latest[each] ? this.list.get(this.#latest[each] - 1, END) || year : 0,
    );
    const union = this.list.add([id, other, Math.max(since, ...ends), 0, 0]);
    this.#latest[id] = this.#latest[other] = union + 1;
    return union;
  }

  #marry(union: number, year: number): void {
    const [one, other] = [this.list.get(union, ONE), this.list.get(union, OTHER)];
    this.list.set(union, MARRIAGE, year);
    this.#spouses[one] = other;
    this.#spouses[other] = one;
  }

  #otherIn(union: number, id: number): number {
    return this.list.get(union, ONE) + this.list.get(union, OTHER) - id;
  }
}

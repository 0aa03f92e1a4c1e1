import { grown } from "./shared-arrays.js";

export const UNION_COLUMNS = ["id", "partner_id", "start_year", "marriage_year", "end_year"] as const;
export const [ONE, OTHER, START, MARRIAGE, END] = UNION_COLUMNS.keys();

/** Partnerships as they are gathered, each with the fields of UNION_COLUMNS. */
export class UnionList {
  count = 0;
  #fields = new Int32Array();

  add(fields: readonly number[]): number {
    this.#fields = grown(this.#fields, (this.count + 1) * UNION_COLUMNS.length);
    this.#fields.set(fields, this.count * UNION_COLUMNS.length);
    return this.count++;
  }

  save(): Int32Array {
    return this.#fields.subarray(0, this.count * UNION_COLUMNS.length);
  }

  restore(fields: Int32Array<ArrayBuffer>): void {
    this.#fields = fields;
    this.count = fields.length / UNION_COLUMNS.length;
  }

  get(union: number, field: number): number {
    return this.#fields[union * UNION_COLUMNS.length + field];
  }

  set(union: number, field: number, value: number): void {
    this.#fields[union * UNION_COLUMNS.length + field] = value;
  }
}

import { InputError } from "../../io/input-error.js";
import { cellError, integerAt, numberAt, type Row, type Table } from "../../io/table.js";
import { AGES, OLDEST_AGE } from "../../projection/dimensions.js";
import type { Limits } from "./limits.js";

/** The distribution of a new partner's age, given the woman's. */
export class PartnerAges {
  /** By her age, then his: the running sum of the weights. */
  readonly #sums: Float64Array[];

  /** The weights of overlapping rows add up. Those of men who are too young or too old are left out. */
  constructor(table: Table, limits: Pick<Limits, "youngest_woman" | "oldest_woman" | "youngest_man">) {
    const weights = Array.from({ length: AGES }, () => new Float64Array(AGES));
    for (const row of table.rows) {
      const [youngest, oldest] = spanAt(table, row, "age", 0);
      const [least, most] = spanAt(table, row, "difference", -OLDEST_AGE);
      const weight = numberAt(table, row, "weight");
      if (weight < 0) throw cellError(table, row, "weight", "but it cannot be negative.");
      for (let hers = youngest; hers <= oldest; hers++) {
        const last = Math.min(hers + most, OLDEST_AGE - 1);
        for (let his = Math.max(hers + least, limits.youngest_man); his <= last; his++) weights[hers][his] += weight;
      }
    }
    for (const sums of weights) for (let his = 1; his < AGES; his++) sums[his] += sums[his - 1];
    this.#sums = weights;
    for (let hers = limits.youngest_woman; hers <= limits.oldest_woman; hers++) {
      if (weights[hers][OLDEST_AGE] > 0) continue;
      throw new InputError(
        `no row gives a woman of ${hers} a partner of ${limits.youngest_man} or more. Add one with a weight above 0.`,
        { file: table.file },
      );
    }
  }

  /** His age, for a point strictly between 0 and 1. */
  at(herAge: number, point: number): number {
    const sums = this.#sums[herAge];
    const wanted = point * sums[OLDEST_AGE];
    let age = 0;
    while (sums[age] < wanted) age++;
    return age;
  }
}

function spanAt(table: Table, row: Row, name: string, least: number): [number, number] {
  const [from, to] = [`from_${name}`, `to_${name}`].map((column) => {
    const value = integerAt(table, row, column);
    if (value >= least && value <= OLDEST_AGE) return value;
    throw cellError(table, row, column, `but it must be from ${least} to ${OLDEST_AGE}.`);
  });
  if (to < from) throw cellError(table, row, `to_${name}`, `which is below from_${name}.`);
  return [from, to];
}

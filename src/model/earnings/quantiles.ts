import { InputError } from "../../io/input-error.js";
import { cellError, type Table } from "../../io/table.js";
import { numberWithin, type Range, SHARE } from "../../projection/defaults/cells.js";

/** From a uniform number to a value of the distribution. */
export type QuantileFunction = (share: number) => number;

/** A distribution of any shape, from the column `share_below` and one of values. It runs straight between the rows. */
export function readQuantiles(table: Table, column: string, range: Range): QuantileFunction {
  const shares = Float64Array.from(table.rows, (row) => numberWithin(table, row, "share_below", SHARE));
  const values = Float64Array.from(table.rows, (row) => numberWithin(table, row, column, range));
  if (shares[0] !== 0 || shares.at(-1) !== 1)
    throw new InputError("share_below must start at 0 and end at 1. Add the missing row.", { file: table.file });
  for (let index = 1; index < shares.length; index++) {
    const row = table.rows[index];
    if (shares[index] <= shares[index - 1])
      throw cellError(table, row, "share_below", "but must rise from row to row.");
    if (values[index] < values[index - 1]) throw cellError(table, row, column, "but must not fall from row to row.");
  }
  return (share) => {
    let upper = 1;
    while (shares[upper] < share) upper++;
    const along = (share - shares[upper - 1]) / (shares[upper] - shares[upper - 1]);
    return values[upper - 1] + along * (values[upper] - values[upper - 1]);
  };
}

import type { TableRow } from "../../engine/index.js";
import type { ResultTable } from "../result-table.js";
import type { Estimate, Series } from "./series.js";

type Cell = TableRow[number];

/** An empty or suppressed cell is no number, and not 0. */
const numberIn = (cell: Cell | undefined): number => (typeof cell === "number" ? cell : Number.NaN);

/** Some rows of a result table, read by the names of its columns. */
export class Rows<Column extends string> {
  private constructor(
    private readonly columns: readonly string[],
    readonly rows: readonly TableRow[],
  ) {}

  /** No rows where the run lacks the table or any of these columns, so that nothing is drawn from it. */
  static of<const Column extends string>(table: ResultTable | undefined, needed: readonly Column[]): Rows<Column> {
    const fits = table !== undefined && needed.every((column) => table.columns.includes(column));
    return fits ? new Rows(table.columns, table.rows) : new Rows([], []);
  }

  indexOf(column: Column): number {
    return this.columns.indexOf(column);
  }

  where(column: Column, wanted: Cell | ((cell: Cell) => boolean)): Rows<Column> {
    const index = this.indexOf(column);
    const holds = typeof wanted === "function" ? wanted : (cell: Cell) => cell === wanted;
    const kept = this.rows.filter((row) => holds(row[index]));
    return new Rows(this.columns, kept);
  }

  /** The different numbers of a column, ascending. */
  numbers(column: Column): number[] {
    const index = this.indexOf(column);
    const all = [...new Set(this.rows.map((row) => row[index]))];
    return all.filter((cell) => typeof cell === "number").sort((a, b) => a - b);
  }

  /**
   * The sum of a column, each row times its `weight` if one is named, for each value of `along`. The columns
   * NAME_lower and NAME_upper, where the table has them, are summed to its interval.
   */
  sum(column: Column, along: Column, weight?: Column): Series {
    const [at, value, lower, upper] = [along, column, `${column}_lower`, `${column}_upper`].map((name) =>
      this.columns.indexOf(name),
    );
    const weightAt = weight && this.indexOf(weight);
    const hasBounds = lower >= 0 && upper >= 0;
    const start = hasBounds ? 0 : Number.NaN;
    const sums = new Map<number, Estimate>();
    for (const row of this.rows) {
      const key = row[at];
      if (typeof key !== "number") continue;
      let sum = sums.get(key);
      if (!sum) {
        sum = { value: 0, lower: start, upper: start };
        sums.set(key, sum);
      }
      const times = typeof weightAt === "number" ? numberIn(row[weightAt]) : 1;
      sum.value += numberIn(row[value]) * times;
      if (!hasBounds) continue;
      sum.lower += numberIn(row[lower]) * times;
      sum.upper += numberIn(row[upper]) * times;
    }
    return sums;
  }
}

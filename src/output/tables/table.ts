import type { Step, TableRow } from "../../engine/index.js";
import type { ResultTable } from "../result-table.js";

/** A table of a job's own, ready to be counted. */
export interface PlannedTable {
  readonly name: string;
  /** Asked for when all tables are planned, since only then is it known what is remembered. */
  step(): Step;
  /** From the rows that the step recorded under the table's name, in a run that ended in `lastYear`. */
  finish(recorded: readonly TableRow[], lastYear: number): ResultTable;
}

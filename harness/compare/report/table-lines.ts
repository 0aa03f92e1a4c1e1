import type { Noise } from "../noise/seeds.js";
import type { Verdict } from "../noise/verdicts.js";
import type { ColumnDifference } from "../tables/column-difference.js";
import type { TableDifference } from "../tables/compare-tables.js";
import type { Reach } from "../tables/reach.js";
import { counted, describeCell, describeKey, describeWhom, type Line, lines, rounded, signed } from "./phrases.js";

const STATUS_PHRASES: Readonly<Record<TableDifference["status"], string>> = {
  same: "the same",
  changed: "differs",
  added: "added: only B has this table",
  removed: "removed: only A has this table",
  regrouped: "the sides split their rows by different columns, so no cells are compared",
  rewritten: "the same values, but in another order or spelling",
};

const since = (year: number | undefined): string => (year === undefined ? "" : `, first in ${year}`);
const labelled = (label: string, text: string | undefined): string | undefined => text && `${label}: ${text}`;

function reachLines({ firstYear, whomAtFirst, whom }: Reach): Line[] {
  const severalYears = firstYear !== undefined && whom.year.join() !== String(firstYear);
  return lines(
    severalYears && labelled(`touches in ${firstYear}`, describeWhom(whomAtFirst)),
    labelled("touches", describeWhom(whom)),
  );
}

export function columnLine(difference: ColumnDifference): Line {
  const { column, count, cellsCompared, firstYear, notNumbers, first, largestAbsolute, largestRelative } = difference;
  const [atFirst, absolute, relative] = [first, largestAbsolute, largestRelative].map(
    (cell) => cell && describeCell(cell),
  );
  const cells = lines(
    labelled("first", atFirst),
    count > 1 && labelled(absolute === relative ? "largest" : "largest absolute", absolute),
    count > 1 && absolute !== relative && labelled("largest relative", relative),
    notNumbers > 0 && `text, NaN or nothing in place of a number: ${counted(notNumbers, "cell")}`,
  );
  return {
    text: `${column}: ${count} of ${counted(cellsCompared, "cell")}${since(firstYear)}`,
    under: count > 1 ? [...cells, ...reachLines(difference)] : cells,
  };
}

/** A table's heading, and what changed in its shape. */
export function shapeLine(difference: TableDifference): Line {
  const { table, status, tolerated, addedColumns, removedColumns, addedRows, removedRows } = difference;
  const rows = (label: string, reach: Reach | undefined): Line[] =>
    reach
      ? [{ text: `${counted(reach.count, "row")} ${label}${since(reach.firstYear)}`, under: reachLines(reach) }]
      : [];
  const within = tolerated > 0 ? ` (${counted(tolerated, "cell")} within the tolerance)` : "";
  return {
    text: `${table}: ${STATUS_PHRASES[status]}${within}`,
    under: [
      ...lines(
        labelled("added columns", addedColumns.join(", ")),
        labelled("removed columns", removedColumns.join(", ")),
      ),
      ...rows("added", addedRows),
      ...rows("removed", removedRows),
    ],
  };
}

function describeVerdict({ verdict, evidence }: Verdict): string {
  if (verdict === "untested") return "not tested, since some cells hold no number";
  if (!evidence) return "noise. On a shared seed the sides are equal";
  const { rows, mean, standardError, correctedP, leastSeen } = evidence;
  const shift = `${signed(mean)} (standard error ${rounded(standardError, 3)})`;
  if (verdict === "noise") return `noise. Its sum moves by ${shift}; ${rounded(leastSeen, 3)} would have counted`;
  const p = correctedP < 0.001 ? "< 0.001" : `= ${rounded(correctedP, 2)}`;
  return `systematic. Its sum${describeKey(rows) && ` for ${describeKey(rows)}`} moves by ${shift}, corrected p ${p}`;
}

/** A verdict for each column that differs, in the runs compared or on any seed. */
export function noiseLine({ seeds, verdicts, notTested }: Noise, tables: readonly TableDifference[]): Line {
  const differs = ({ table, column }: Verdict): boolean =>
    tables.some(
      (one) =>
        one.table === table && (one.addedRows || one.removedRows || one.columns.some((each) => each.column === column)),
    );
  const shown = verdicts.filter((verdict) => verdict.evidence || differs(verdict));
  const nothing = notTested ? `not tested: ${notTested}` : "no column differs on any seed";
  return {
    text: `Noise or systematic, on ${seeds} seeds`,
    under: lines(
      ...shown.map((one) => `${one.table}, ${one.column}: ${describeVerdict(one)}`),
      shown.length === 0 && nothing,
    ),
  };
}

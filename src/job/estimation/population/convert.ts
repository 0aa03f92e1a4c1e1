import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOBODY } from "../../../engine/index.js";
import { InputError } from "../../../io/input-error.js";
import { csvSink, type Sink } from "../../../io/stream/sink.js";
import { columnNameOf, type Layout } from "../../../model/register/layout.js";
import { Ids, idText } from "../../register/ids.js";
import { formatManifest, MANIFEST } from "../../register/manifest.js";
import { PersonLog } from "../../register/person-log.js";
import { Problems } from "../../register/problems.js";
import { HISTORY_COLUMNS } from "../../register/read-histories.js";
import type { RegisterTable } from "../../register/table.js";
import { UNION_COLUMNS } from "../../register/union-list.js";
import { UnionLog } from "../../register/union-log.js";
import { writeUnions } from "../../register/write-register.js";
import { statusReader, YearRows } from "./year-rows.js";

/** Numbers the persons, and finds the first year and the last. Those who died before the file begins are no part of it. */
async function survey(table: RegisterTable): Promise<{ ids: Ids; first: number; last: number }> {
  const [idColumn, yearColumn] = [table.required("id"), table.required("year")];
  const readStatus = statusReader(table);
  const [ids, problems] = [new Ids(), new Problems()];
  let [first, last] = [0, 0];
  await table.eachRow(problems, () => {
    const [text, year] = [idText(table.cell(idColumn)), table.requiredYear(yearColumn)];
    if (text === "") throw table.fault(idColumn, "but every row needs one.");
    if (year < last) throw table.fault(yearColumn, `but rows of ${last} come before it. Sort the file by year.`);
    const before = last;
    [first, last] = [first || year, year];
    if (before > 0 && year > before + 1)
      throw table.fault(
        yearColumn,
        `but the rows before it are of ${before}. Write the model population for every year.`,
      );
    if (readStatus() !== "dead_earlier" && ids.numberOf(text) === NOBODY) ids.add(text);
  });
  problems.settle();
  if (ids.count === 0) throw new InputError("the file has no persons.", { file: table.source.file });
  return { ids, first, last };
}

/**
 * Writes a model population as a register with the themes of `layout`. A row of the histories stands one line below its
 * place in the file, so that a fault in it can be traced back.
 */
export async function convert(table: RegisterTable, layout: Layout, sampleSize: number, folder: string): Promise<void> {
  const { ids, first, last } = await survey(table);
  const open = (name: string, columns: readonly string[]): Sink =>
    csvSink(
      join(folder, `${name}.csv`),
      columns.map((column) => ({ name: column, type: "text" })),
    );
  const yearly = layout.themes.flatMap((theme) => theme.yearly).map(columnNameOf);
  const copied = ["id", "year", "reg_status", ...yearly].map((name) => table.required(name));
  const histories = open("histories", [...HISTORY_COLUMNS, ...yearly]);
  const persons = new PersonLog(layout.parents);
  const unions = layout.themes.some(({ hasUnions }) => hasUnions) ? new UnionLog() : undefined;
  const rows = new YearRows(table, ids, unions !== undefined);
  const readStatus = statusReader(table);
  const problems = new Problems();
  let [year, line] = [first, 0];
  function endYear(): void {
    const snapshot = rows.take(year++);
    persons.note(snapshot);
    unions?.note(snapshot, ids.count);
  }
  await table.eachRow(problems, () => {
    if (table.requiredYear(copied[1]) > year) endYear();
    if (readStatus() === "dead_earlier") return;
    rows.add(year);
    while (++line < table.line) histories.add(copied.map(() => null));
    histories.add(
      copied.map((column, index) =>
        index < HISTORY_COLUMNS.length ? idText(table.cell(column)) : plain(table, column),
      ),
    );
  });
  problems.settle();
  endYear();
  histories.finish();

  const label = (id: number): string => ids.textOf(id);
  const roll = csvSink(join(folder, "persons.csv"), persons.columns);
  persons.write(roll, first, label);
  roll.finish();
  if (unions) writeUnions(open("partnerships", UNION_COLUMNS), unions, label);
  const lastYears = Object.fromEntries(layout.themes.map(({ name }) => [name, last]));
  writeFileSync(
    join(folder, MANIFEST),
    formatManifest({ firstYear: first, sampleSize, amounts: "deflated", lastYears }),
  );
}

/** Only the file's own reader can tell what a comma or a point in a number means. */
function plain(table: RegisterTable, column: number): string | number | null {
  const cell = table.cell(column);
  return typeof cell === "string" && /^\d+[., ][\d., ]*$/.test(cell) ? (table.number(column) ?? null) : cell;
}

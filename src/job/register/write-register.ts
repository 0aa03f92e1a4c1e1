import { type Attribute, LIVING, NOBODY } from "../../engine/index.js";
import type { Observer, Snapshot } from "../../engine/observer.js";
import { CLOSING_STEP } from "../../engine/steps/links.js";
import type { Cell } from "../../io/cells.js";
import { csvSink, type Sink, type SinkColumn, type SinkMaker } from "../../io/stream/sink.js";
import { columnNameOf, isMoney, type Layout } from "../../model/register/layout.js";
import type { Parameters } from "../parameters.js";
import type { ResultsFolder } from "../results/folder.js";
import { IdLabels } from "./id-labels.js";
import type { Ids } from "./ids.js";
import { formatManifest, MANIFEST } from "./manifest.js";
import { PersonLog } from "./person-log.js";
import { HISTORY_COLUMNS } from "./read-histories.js";
import { END, MARRIAGE, ONE, OTHER, START, UNION_COLUMNS } from "./union-list.js";
import { UnionLog } from "./union-log.js";

/**
 * Writes the simulated population to register/ as the run goes. The manifest comes last, so a register that was cut
 * short cannot be read. `ids` are those of the register that the run itself reads.
 */
export async function registerWriter(
  parameters: Parameters,
  layout: Layout,
  results: ResultsFolder,
  ids: Ids | undefined,
): Promise<Observer> {
  const { base_year: firstYear, sim_end, write_register, register_format: format, sample_size } = parameters;
  const lastYear = write_register < 0 ? sim_end : write_register;
  const maker: SinkMaker =
    format === "parquet" ? (await import("../../io/stream/parquet-sink.js")).parquetSink : csvSink;
  const folder = results.subfolder("register");
  const open = (name: string, columns: readonly SinkColumn[]): Sink =>
    maker(folder.pathOf(`${name}.${format}`), columns);
  const label = new IdLabels(ids).textOf;
  const yearly = layout.themes.flatMap((theme) => theme.yearly);
  const persons = new PersonLog(layout.parents);
  const unions = layout.themes.some(({ hasUnions }) => hasUnions) ? new UnionLog() : undefined;
  const histories = folder.writing(() =>
    open("histories", [...HISTORY_COLUMNS.map(plainColumn), ...yearly.map(columnFor)]),
  );

  function finish(): void {
    histories.finish();
    const table = open("persons", persons.columns);
    persons.write(table, firstYear, label);
    table.finish();
    if (unions) writeUnions(open("partnerships", UNION_COLUMNS.map(plainColumn)), unions, label);
    const lastYears = Object.fromEntries(layout.themes.map(({ name }) => [name, lastYear]));
    const amounts = yearly.some(isMoney) ? "deflated" : undefined;
    results.write(`register/${MANIFEST}`, formatManifest({ firstYear, sampleSize: sample_size, amounts, lastYears }));
  }

  return {
    position: {
      name: "register",
      save: () => [histories.save(), persons.save(), unions?.save()],
      restore([ofHistories, ofPersons, ofUnions]: never[]) {
        histories.restore(ofHistories);
        persons.restore(ofPersons);
        unions?.restore(ofUnions);
      },
    },
    beforeStep(snapshot) {
      if (snapshot.step.name !== CLOSING_STEP || snapshot.year > lastYear) return;
      persons.note(snapshot);
      unions?.note(snapshot, persons.highestId);
      folder.writing(() => {
        writeYear(histories, snapshot, yearly, label);
        if (snapshot.year === lastYear) finish();
      });
    },
  };
}

function plainColumn(name: string): SinkColumn {
  return { name, type: name.endsWith("year") ? "integer" : "text" };
}

function columnFor(attribute: Attribute): SinkColumn {
  const numeric = attribute.type === "float64" ? "number" : "integer";
  return { name: columnNameOf(attribute), type: attribute.categories || attribute.link ? "text" : numeric };
}

function writeYear(sink: Sink, snapshot: Snapshot, yearly: readonly Attribute[], label: (id: number) => string): void {
  const ids = snapshot.column("id") ?? [];
  const cells = yearly.map(({ name, categories, link, unit }): ((row: number, isResident: boolean) => Cell | null) => {
    const column = snapshot.column(name) ?? [];
    if (categories) return (row) => categories[column[row]];
    if (link) return (row) => (column[row] === NOBODY ? null : label(column[row]));
    // For anyone but a resident, an empty cell would mean the same as last year.
    return unit === "year" ? (row, isResident) => column[row] || (isResident ? null : 0) : (row) => column[row];
  });
  for (const { status, start, end } of snapshot.cohorts({ status: [...LIVING, "dead"] })) {
    for (let row = start; row < end; row++) {
      const values: (Cell | null)[] = [label(ids[row]), snapshot.year, status];
      for (const cell of cells) values.push(cell(row, status === "resident"));
      sink.add(values);
    }
  }
}

export function writeUnions(sink: Sink, { list }: UnionLog, label: (id: number) => string): void {
  for (let union = 0; union < list.count; union++) {
    const years = [START, MARRIAGE, END].map((field) => list.get(union, field) || null);
    sink.add([label(list.get(union, ONE)), label(list.get(union, OTHER)), ...years]);
  }
  sink.finish();
}

import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { cellError, columnIndex, readTable, type Table } from "../../io/table.js";
import type { BehaviourTables } from "../../model/coefficients/parameter-files.js";
import { BASES } from "../../projection/defaults/provenance.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { BUNDLED_BEHAVIOUR } from "../bundled.js";
import type { Parameters } from "../parameters.js";
import { csvFilesIn } from "./files-in.js";

export interface BehaviourFiles extends Pick<ProjectionInputs, "inputs" | "provenance"> {
  readonly tables: BehaviourTables;
}

/** Reads the bundled parameter files, and in place of any of them the file of the same path in the job's own folder. */
export function readBehaviourFiles({ life_courses, behaviour_parameters }: Parameters): BehaviourFiles {
  if (!life_courses) return { tables: {}, inputs: [], provenance: [] };
  const bundled = csvFilesIn(BUNDLED_BEHAVIOUR);
  const own = csvFilesIn(behaviour_parameters);
  for (const [path, file] of own) {
    if (bundled.has(path)) continue;
    const remedy = didYouMean(path, [...bundled.keys()]) || ` The files are those of ${BUNDLED_BEHAVIOUR}.`;
    throw new InputError(`no model reads a file named ${path}.${remedy}`, { file });
  }
  const tables = [...new Map([...bundled, ...own])].map(([path, file]) => [path, readTable(file)] as const);
  return {
    tables: Object.fromEntries(tables),
    inputs: tables.map(([name, { file, sha256 }]) => ({ name, file, sha256 })),
    provenance: tables.flatMap(([name, table]) => provenanceOf(name, table)),
  };
}

/** A population of another country would otherwise get Norway's behaviour and law unnoticed. */
export function behaviourWarnings({ life_courses, population_counts, behaviour_parameters }: Parameters): string[] {
  if (!life_courses || population_counts === undefined || behaviour_parameters !== BUNDLED_BEHAVIOUR) return [];
  return [
    "population_counts is combined with the bundled Norwegian life courses, pensions and taxes. For another country, set life_courses 0.",
  ];
}

export function provenanceOf(name: string, table: Table): BehaviourFiles["provenance"] {
  return basesIn(table).map((basis) => ({ name, basis, source: "See the comment at the head of the file" }));
}

/** Every row says what its figure rests on, so that an assumed one is never taken for an estimate. */
function basesIn(table: Table): (typeof BASES)[number][] {
  const column = columnIndex(table, "basis");
  const basisOf = (cells: readonly string[]): string => cells[column].toLowerCase();
  const unknown = table.rows.find(({ cells }) => !BASES.some((basis) => basis === basisOf(cells)));
  if (unknown) throw cellError(table, unknown, column, `but it must be one of ${BASES.join(", ")}.`);
  return BASES.filter((basis) => table.rows.some(({ cells }) => basisOf(cells) === basis));
}

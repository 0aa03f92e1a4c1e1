import { readTable, type Table } from "../../io/table.js";
import type { ProjectionInputs } from "../prepare.js";
import { asLong } from "./input/as-long.js";
import { type MunicipalCounts, readCounts } from "./input/counts.js";
import { type Division, readDivision } from "./input/division.js";
import { type Flow, readFlows, readVitalEvents, type VitalEvents } from "./input/events.js";

/** Absolute paths, under the names of the job's parameters. */
interface RegionalFiles {
  readonly regional_division: string;
  readonly municipal_counts: string;
  readonly regional_births?: string;
  readonly regional_deaths?: string;
  readonly moving_matrix?: string;
}

export interface RegionalTables extends Pick<ProjectionInputs, "inputs" | "warnings"> {
  readonly division: Division;
  readonly counts: MunicipalCounts;
  readonly births?: VitalEvents;
  readonly deaths?: VitalEvents;
  readonly flows?: readonly Flow[];
}

const KINDS = {
  regional_division: undefined,
  municipal_counts: "population",
  regional_births: "births",
  regional_deaths: "deaths",
  moving_matrix: "moves",
} as const;

/** Reads and checks every regional table that is named. */
export function readRegionalTables(files: RegionalFiles, baseYear: number): RegionalTables {
  const { inputs, warnings }: Pick<RegionalTables, "inputs" | "warnings"> = { inputs: [], warnings: [] };
  const read = (name: keyof RegionalFiles, file: string): Table => {
    const kind = KINDS[name];
    const table = kind ? asLong(readTable(file), kind) : readTable(file);
    inputs.push({ name, file: table.file, sha256: table.sha256 });
    warnings.push(...(table.notes ?? []).map((note) => `${table.file}: ${note}`));
    return table;
  };
  const optional = <Result>(name: keyof RegionalFiles, as: (table: Table) => Result): Result | undefined =>
    files[name] === undefined ? undefined : as(read(name, files[name]));
  const division = readDivision(read("regional_division", files.regional_division));
  return {
    division,
    counts: readCounts(read("municipal_counts", files.municipal_counts), division, baseYear),
    births: optional("regional_births", (table) => readVitalEvents(table, "births", division, baseYear)),
    deaths: optional("regional_deaths", (table) => readVitalEvents(table, "deaths", division, baseYear)),
    flows: optional("moving_matrix", (table) => readFlows(table, division, baseYear)),
    inputs,
    warnings,
  };
}

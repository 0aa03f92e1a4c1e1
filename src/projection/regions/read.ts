import { readTable, type Table } from "../../io/table.js";
import type { ProjectionInputs } from "../prepare.js";
import { type MunicipalCounts, readCounts } from "./input/counts.js";
import { type Division, readDivision } from "./input/division.js";
import { type Flow, readFlows, readVitalEvents, type VitalEvents } from "./input/events.js";

/** Absolute paths, under the names of the job's parameters. */
export interface RegionalFiles {
  readonly regional_division: string;
  readonly municipal_counts: string;
  readonly regional_births?: string;
  readonly regional_deaths?: string;
  readonly moving_matrix?: string;
}

export interface RegionalTables extends Pick<ProjectionInputs, "inputs"> {
  readonly division: Division;
  readonly counts: MunicipalCounts;
  readonly births?: VitalEvents;
  readonly deaths?: VitalEvents;
  readonly flows?: readonly Flow[];
}

/** Reads and checks every regional table that is named. */
export function readRegionalTables(files: RegionalFiles, baseYear: number): RegionalTables {
  const inputs: ProjectionInputs["inputs"] = [];
  const read = (name: keyof RegionalFiles, file: string): Table => {
    const table = readTable(file);
    inputs.push({ name, file: table.file, sha256: table.sha256 });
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
  };
}

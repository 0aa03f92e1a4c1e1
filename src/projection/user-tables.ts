import { readTable, type Table } from "../io/table.js";
import type { Alternative } from "./alternative.js";
import type { ProjectionInputs, ProjectionSettings } from "./prepare.js";
import { asInput, type TableSetting } from "./tables/as-input.js";
import { findColumn } from "./tables/columns.js";
import { type DeathTable, readDeathTable } from "./tables/death-table.js";
import { type FertilityTable, readFertilityTable } from "./tables/fertility-table.js";
import type { Level } from "./tables/level.js";
import { readMigrationTable } from "./tables/migration-table.js";
import { type PopulationTable, readPopulationTable } from "./tables/population-table.js";
import type { Request } from "./tables/yearly.js";

export interface UserTables extends Pick<ProjectionInputs, "inputs" | "warnings" | "provenance"> {
  readonly population?: PopulationTable;
  readonly deaths?: DeathTable;
  readonly fertility?: FertilityTable;
  readonly netMigration?: (year: number) => Float64Array;
  readonly emigrantDeaths?: DeathTable;
}

const OLD_AGE_SOURCE = "Kannisto's curve on the table's own rates, for missing rates, the open group and higher ages";

/** Reads and checks every table that the settings name. */
export function readUserTables(settings: ProjectionSettings, alternative: Alternative): UserTables {
  const { baseYear, lastYear } = settings;
  const { inputs, warnings, provenance }: UserTables = { inputs: [], warnings: [], provenance: [] };
  const at = (level: Level): Request => ({ baseYear, lastYear, level });
  const read = <Result>(
    name: TableSetting,
    file: string | undefined,
    as: (table: Table, name: string) => Result,
  ): Result | undefined => {
    if (file === undefined) return undefined;
    const table = asInput(readTable(file), name, baseYear);
    inputs.push({ name, file: table.file, sha256: table.sha256 });
    warnings.push(...(table.notes ?? []).map((note) => `${table.file}: ${note}`));
    return as(table, name);
  };
  const mortality = (table: Table, name: string, level: Level): DeathTable => {
    const deaths = readDeathTable(table, at(level));
    warnings.push(...deaths.warnings);
    if (deaths.isConverted)
      provenance.push({ name: `${name} at the oldest ages`, basis: "fitted", source: OLD_AGE_SOURCE });
    return deaths;
  };
  const { lifeExpectancy, immigration } = alternative;

  const population =
    read("population_counts", settings.populationCounts, (table) => readPopulationTable(table, baseYear)) ??
    settings.population;
  warnings.push(...(population?.warnings ?? []));
  const deaths = read("death_rates", settings.deathRates, (table, name) => mortality(table, name, lifeExpectancy));
  const fertility = read("fertility_rates", settings.fertilityRates, (table) =>
    readFertilityTable(table, at(alternative.fertility)),
  );
  const netMigration = read("net_migration", settings.netMigration, (table) =>
    // A table that the alternative switches off is checked all the same, but need cover no year.
    readMigrationTable(
      table,
      immigration === "balanced" || immigration === "none" ? { ...at("M"), lastYear: baseYear } : at(immigration),
    ),
  );
  const emigrantDeaths = read("emigrant_death_rates", settings.emigrantDeathRates, (table, name) => {
    // The letter still has its effect on residents, so a table with one level only is no reason to refuse it.
    const lacksLevel = ["L", "H"].includes(lifeExpectancy) && findColumn(table, "alternative") === undefined;
    if (lacksLevel)
      warnings.push(
        `${table.file} has no column "alternative", so level ${lifeExpectancy} of life expectancy applies to residents only.`,
      );
    return mortality(table, name, lacksLevel ? "M" : lifeExpectancy);
  });
  return { population, deaths, fertility, netMigration, emigrantDeaths, inputs, warnings, provenance };
}

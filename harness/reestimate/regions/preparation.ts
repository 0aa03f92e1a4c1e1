import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatCsv, projectJob, type ResultTable } from "../../../src/index.js";
import { readCsv, Unreadable } from "../files/csv.js";
import type { Settings } from "../reestimation.js";
import { CELLS, cellOf, rowsByYear } from "./tables.js";

/** BEFREG's residents on 31 December, by year, region's code and cell. */
export type Projected = ReadonlyMap<number, ReadonlyMap<string, Float64Array>>;

/**
 * Adds what the tests of a job with regions need. The alignment's targets are the result table of `mosart project`,
 * whose own arithmetic has no chance in it and is left to the unit tests.
 */
export async function withRegions(
  settings: Settings,
  { job, set, folder }: { job: string | undefined; set: readonly string[]; folder: string },
): Promise<Settings> {
  const { parameters } = settings;
  const isFromRegister = parameters.population !== undefined && parameters.initial_population !== "synthetic";
  if (parameters.municipal_counts === undefined || isFromRegister) return settings;
  const brief = [...set.filter((pair) => !/^\s*municipal_table_years/i.test(pair)), "municipal_table_years=0"];
  const { tables } = await projectJob({ job, set: brief, out: join(folder, "projection") });
  const population_counts =
    parameters.population_counts ?? summedCounts(parameters.municipal_counts, parameters.base_year, folder);
  return {
    ...settings,
    parameters: { ...parameters, population_counts },
    regions: residentsIn(tables.regional_population),
  };
}

function residentsIn({ rows }: ResultTable): Projected {
  const years = new Map<number, Map<string, Float64Array>>();
  for (const [year, region, sex, age, persons] of rows as [number, string, string, number, number][]) {
    const regions = years.get(year) ?? new Map<string, Float64Array>();
    const cells = regions.get(region) ?? new Float64Array(CELLS);
    cells[cellOf({ sex, age })] = persons;
    years.set(year, regions.set(region, cells));
  }
  return years;
}

/** The nation starts from its municipalities' sum, which is written as a table for the tests of demography. */
function summedCounts(file: string, baseYear: number, folder: string): string | undefined {
  try {
    const table = readCsv(file);
    if (!table.columns.some((column) => /^(sex|gender|kjønn)$/.test(column))) return undefined;
    const sums = new Map<string, number>();
    for (const row of rowsByYear(table, baseYear + 1, 1).get(baseYear + 1) ?? []) {
      const labels = `${row.text("sex")},${row.text("age")}`;
      sums.set(labels, (sums.get(labels) ?? 0) + row.number("population"));
    }
    const rows = [...sums].map(([labels, persons]) => [...labels.split(","), persons]);
    writeFileSync(join(folder, "population.csv"), formatCsv(["sex", "age", "population"], rows));
    return join(folder, "population.csv");
  } catch (error) {
    // Those tests then find the counts unreadable in their turn, and say so.
    if (error instanceof Unreadable) return file;
    throw error;
  }
}

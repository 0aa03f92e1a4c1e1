import { describePlace } from "../../io/input-error.js";
import { type Compiler, NotInModel } from "../variables/compiler.js";
import { distributionTable } from "./distribution-table.js";
import { groupedTable } from "./grouped-table.js";
import { ageLines, cohortLines, crossed, type Lines, timesCounted, yearLines } from "./lines.js";
import { Names } from "./names.js";
import type { TableSettings, TableSpec } from "./spec.js";
import type { PlannedTable } from "./table.js";

/** A life-cycle table gives two: the lives of its cohorts, and a twin with all ages in one year. */
function partsOf(spec: TableSpec, settings: TableSettings): { spec: TableSpec; lines: Lines; prefix?: string }[] {
  if (spec.type === "cohort_table") return [{ spec, lines: cohortLines(spec, settings) }];
  if (spec.type !== "lifecycle_table") return [{ spec, lines: yearLines(spec, settings) }];
  const year = spec.twinYear ?? settings.baseYear;
  const explanation = [`All cohorts in ${year}`, spec.explanation ?? []].flat().join(". ");
  return [
    { spec, lines: crossed(cohortLines(spec, settings), ageLines(spec)) },
    { spec: { ...spec, years: [year], explanation }, lines: ageLines(spec, year), prefix: "rb" },
  ];
}

/** Checks a job's tables against its model. One that no year of the run reaches is left out, with a warning. */
export function planTables(
  specs: readonly TableSpec[],
  compiler: Compiler,
  settings: TableSettings,
): { tables: PlannedTable[]; warnings: string[] } {
  const names = new Names();
  const warnings: string[] = [];
  const parts = specs.flatMap((spec) => partsOf(spec, settings));
  const tables = parts.flatMap(({ spec, lines, prefix }) => {
    const name = names.of(spec, prefix);
    try {
      const table = (spec.type === "distribution_table" ? distributionTable : groupedTable)(
        name,
        spec,
        lines,
        compiler,
        settings,
      );
      if (timesCounted(lines, spec, settings) > 0) return [table];
    } catch (error) {
      if (spec.bundled && error instanceof NotInModel) return [];
      throw error;
    }
    const run = `${settings.baseYear}-${settings.lastYear}`;
    if (!spec.bundled)
      warnings.push(`${describePlace(spec.place)}: ${name} is not written, since it counts nobody in ${run}.`);
    return [];
  });
  return { tables, warnings };
}

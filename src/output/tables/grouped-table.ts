/** Every type of table but the distribution: sums and means in the cells of some groupings. */

import { type CohortContext, type Driver, defineStep, type TableRow } from "../../engine/index.js";
import { SEXES } from "../../projection/dimensions.js";
import type { ResultTable } from "../result-table.js";
import type { Compiler } from "../variables/compiler.js";
import { cellCount, countCohort, sumsInCell } from "./count.js";
import { figureOf } from "./figures.js";
import { type Grid, gridOf } from "./grid.js";
import { type Lines, NO_LINE } from "./lines.js";
import { ALL, addInto, withMargins } from "./margins.js";
import { titleOf } from "./names.js";
import { readsOf } from "./pages.js";
import type { TableSettings, TableSpec } from "./spec.js";
import type { PlannedTable } from "./table.js";
import { widePages } from "./wide.js";

export function groupedTable(
  name: string,
  spec: TableSpec,
  lines: Lines,
  compiler: Compiler,
  settings: TableSettings,
): PlannedTable {
  const grid = gridOf(spec, lines, compiler, settings);
  const variables = grid.pages.flatMap(({ subset, groups, amounts }) => [...subset, ...groups, ...amounts]);
  return {
    name,
    step: () =>
      defineStep({
        name: `tables.${name}`,
        reads: readsOf(variables, compiler),
        passes: { count: (context) => grid.pages.map((page) => countCohort(page, context as CohortContext)) },
        run: (driver) => countYear(driver as Driver, name, spec, grid),
      }),
    finish: (recorded, lastYear) => finished(recorded, spec, grid, { ...settings, lastYear }),
  };
}

/** Records the year's sums as they are. They are added up over the years at the end, so the step keeps no state. */
async function countYear(driver: Driver, name: string, spec: TableSpec, { lines, pages, bySex }: Grid): Promise<void> {
  const { year } = driver;
  if (spec.years && !spec.years.includes(year)) return;
  const all = driver.cohorts({ status: spec.statuses, ages: spec.ages });
  const cohorts = all.filter(({ age }) => lines.of(year, age) !== NO_LINE);
  if (cohorts.length === 0) return;
  const counts = (await driver.visit("count", cohorts)) as number[][][];
  pages.forEach(({ groups, amounts }, page) => {
    const ofOneSex = cellCount(groups);
    const cells = ofOneSex * SEXES.length;
    const width = sumsInCell(amounts.length);
    const totals = new Map<number, number[]>();
    cohorts.forEach(({ sex, age }, position) => {
      const first = lines.of(year, age) * cells + (bySex ? SEXES.indexOf(sex) * ofOneSex : 0);
      const list = counts[position][page];
      for (let at = 0; at < list.length; at += width + 1) addInto(totals, first + list[at], list, at + 1, width);
    });
    for (const [key, sums] of totals) driver.record(name, [page, Math.floor(key / cells), key % cells, ...sums]);
  });
}

function finished(recorded: readonly TableRow[], spec: TableSpec, grid: Grid, settings: TableSettings): ResultTable {
  const { lines, pages, groupings } = grid;
  const nobody = (page: number): number[] => new Array(sumsInCell(pages[page].amounts.length)).fill(0);
  const cells = withMargins(
    recorded,
    lines.labels.length,
    groupings.map(({ labels }) => labels.length),
  );
  // A year in which nobody is counted still has its total.
  if (lines.columns.includes("year")) {
    const filled = new Set(cells.map(({ block }) => block));
    for (let block = 0; block < pages.length * lines.labels.length; block++) {
      const sums = nobody(Math.floor(block / lines.labels.length));
      const isReached = Number(lines.labels[block % lines.labels.length][0]) <= settings.lastYear;
      if (isReached && !filled.has(block)) cells.push({ block, codes: groupings.map(() => 0), sums });
    }
    cells.sort((one, other) => one.block - other.block);
  }
  const firstOfHead = groupings.length - spec.headRow.length;
  const rows = cells.map(({ block, codes, sums }) => {
    const page = pages[Math.floor(block / lines.labels.length)];
    const shown = codes.slice(firstOfHead).some(Boolean) ? spec.variables.length : page.measures.length;
    return [
      ...page.labels,
      ...lines.labels[block % lines.labels.length],
      ...codes.map((code, index) => (code === 0 ? ALL : groupings[index].labels[code - 1])),
      ...page.measures.map((terms, index) => (index < shown ? figureOf(terms, sums, settings) : "")),
    ];
  });
  const table = {
    title: titleOf(spec),
    columns: grid.columns,
    rows,
    keys: grid.columns.length - pages[0].measures.length,
  };
  const blanks = pages[0].measures.map((terms) => figureOf(terms, nobody(0), settings));
  return { ...table, pages: widePages(table, { ...grid.arrangement, blanks }) };
}

import { type CohortContext, defineStep, type Lot } from "../../engine/index.js";
import type { Cell } from "../../io/cells.js";
import { SEXES } from "../../projection/dimensions.js";
import type { Compiler } from "../variables/compiler.js";
import type { Variable } from "../variables/variable.js";
import { isTooFew, rounded } from "./figures.js";
import { type Lines, NO_LINE, range } from "./lines.js";
import { ALL } from "./margins.js";
import { titleOf } from "./names.js";
import { pagesOf, readsOf, rowsMeeting } from "./pages.js";
import type { TableSettings, TableSpec } from "./spec.js";
import { DECILES, decileMeans, meanAndGini, merged, mergedAll, percentile } from "./statistics.js";
import type { PlannedTable } from "./table.js";
import { widePages } from "./wide.js";

const PERCENTILES = [1, 5, 10, 20, 25, 30, 40, 60, 70, 75, 80, 90, 95, 99];

/** The exact distribution of one variable, by year and sex. Threads sort the cohorts, and the main one merges them. */
export function distributionTable(
  name: string,
  spec: TableSpec,
  lines: Lines,
  compiler: Compiler,
  settings: TableSettings,
): PlannedTable {
  const { columns: pageColumns, pages } = pagesOf(spec, compiler, settings.interestRates);
  const amounts = pages.map(({ scope }) => compiler.amount(spec.variables[0].terms[0].of, scope));
  const percentiles = spec.percentiles ?? PERCENTILES;
  const figures = [
    ...["persons", "mean", "median", "gini"],
    ...range(1, DECILES).map((decile) => `decile_${decile}`),
    ...percentiles.map((percent) => `p${percent}`.replace(".", "_")),
  ];
  return {
    name,
    step: () =>
      defineStep({
        name: `tables.${name}`,
        reads: readsOf([...amounts, ...pages.flatMap(({ subset }) => subset)], compiler),
        passes: {
          sort: (context, page: number) => sortedValues(context as CohortContext, pages[page].subset, amounts[page]),
        },
        async run(driver) {
          const { year, arena } = driver;
          if (lines.of(year, 0) === NO_LINE) return;
          const cohorts = driver.cohorts({ status: spec.statuses, ages: spec.ages });
          for (const [page, { labels }] of pages.entries()) {
            arena.clear();
            const lots = await driver.visit("sort", cohorts, page);
            const [men, women] = SEXES.map((sex) =>
              mergedAll(lots.filter((_, at) => cohorts[at].sex === sex).map((lot) => arena.floats(lot))),
            );
            [merged(men, women), men, women].forEach((sorted, group) => {
              driver.record(name, [
                ...labels,
                year,
                [ALL, ...SEXES][group],
                ...figuresOf(sorted, percentiles, settings),
              ]);
            });
          }
        },
      }),
    finish(rows) {
      const table = {
        title: titleOf(spec),
        columns: [...pageColumns, "year", "sex", ...figures],
        rows,
        keys: pageColumns.length + 2,
      };
      const arrangement = { pages: [...pageColumns, "sex"], head: [], orders: { sex: [ALL, ...SEXES] } };
      return { ...table, pages: widePages(table, { ...arrangement, blanks: figures.map(() => "") }) };
    },
  };
}

function sortedValues(context: CohortContext, subset: readonly Variable[], amount: Variable): Lot {
  const rows = rowsMeeting(subset, context);
  const lot = context.arena.take(rows.length, 8);
  const values = context.arena.floats(lot);
  if (rows.length > 0) amount.values(context, rows, values);
  // Missing values are sorted last.
  let known = values.sort().length;
  while (known > 0 && Number.isNaN(values[known - 1])) known--;
  return { ...lot, length: known };
}

/** A decile rests on a tenth of the persons, and a percentile on those beyond it on its shorter side. */
function figuresOf(sorted: Float64Array, percentiles: readonly number[], settings: TableSettings): Cell[] {
  const persons = sorted.length;
  const nonzero = sorted.reduce((count, value) => count + Number(value !== 0), 0);
  const shown = (value: number, share = 1): Cell =>
    isTooFew(Math.ceil(persons * share - 1e-9), settings) || isTooFew(nonzero, settings)
      ? settings.missingCode
      : rounded(value, 6);
  const at = (percent: number): Cell => shown(percentile(sorted, percent), Math.min(percent, 100 - percent) / 100);
  const [mean, gini] = meanAndGini(sorted);
  return [
    isTooFew(persons, settings) ? settings.missingCode : rounded(persons / settings.sampleSize, 3),
    ...[shown(mean), at(50), shown(gini)],
    ...decileMeans(sorted).map((value) => shown(value, 1 / DECILES)),
    ...percentiles.map(at),
  ];
}

import { type Arena, type CohortContext, defineStep, type Lot } from "../../engine/index.js";
import type { Cell } from "../../io/cells.js";
import { SEXES } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import type { Compiler } from "../variables/compiler.js";
import type { Variable } from "../variables/variable.js";
import { isTooFew, rounded } from "./figures.js";
import { type Lines, NO_LINE } from "./lines.js";
import { ALL } from "./margins.js";
import { titleOf } from "./names.js";
import { pagesOf, readsOf, rowsMeeting } from "./pages.js";
import type { TableSettings, TableSpec } from "./spec.js";
import { DECILES, decileMeans, meanAndGini, merge, mergeAll, percentile } from "./statistics.js";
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
          // The first cohort of each sex stands for them all.
          merge: ({ arena }, _: undefined, lots: readonly Lot[]) => mergedLots(arena, lots),
        },
        async run(driver) {
          const { year, arena } = driver;
          if (lines.of(year, 0) === NO_LINE) return;
          const cohorts = driver.cohorts({ status: spec.statuses, ages: spec.ages });
          for (const [page, { labels }] of pages.entries()) {
            arena.clear();
            const lots = await driver.visit("sort", cohorts, page);
            const bySex = SEXES.map((sex) => lots.filter((_, at) => cohorts[at].sex === sex));
            const standIns =
              cohorts.length > 0 ? SEXES.map((sex) => cohorts.find((each) => each.sex === sex) ?? cohorts[0]) : [];
            const both = await driver.visit("merge", standIns, undefined, bySex);
            const [men, women] = SEXES.map((_, sex) => (both[sex] ? arena.floats(both[sex]) : new Float64Array()));
            const all = arena.floats(arena.take(men.length + women.length, 8));
            merge(men, women, all);
            [all, men, women].forEach((sorted, group) => {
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

function mergedLots(arena: Arena, lots: readonly Lot[]): Lot {
  const length = lots.reduce((sum, lot) => sum + lot.length, 0);
  const [out, spare] = [arena.take(length, 8), arena.take(length, 8)];
  mergeAll(
    lots.map((lot) => arena.floats(lot)),
    arena.floats(out),
    arena.floats(spare),
  );
  return out;
}

/** A decile rests on a tenth of the persons, and a percentile on those beyond it on its shorter side. */
function figuresOf(sorted: Float64Array, percentiles: readonly number[], settings: TableSettings): Cell[] {
  const persons = sorted.length;
  let nonzero = 0;
  for (let rank = 0; rank < persons; rank++) nonzero += +(sorted[rank] !== 0);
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

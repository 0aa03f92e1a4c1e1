import { type Cohort, defineStep, type Step, type TableRow } from "../../engine/index.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import type { ModelInputs } from "../../model/inputs.js";
import { OF_WORKING_AGE, WORKING_AGES } from "../../model/labour/at-risk.js";
import { SEXES } from "../../projection/dimensions.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { COUNTED, emptySums, type WorkCount, type WorkSums, workCounter } from "./count.js";
import { addDistribution, emptyDistribution, gini, quantile } from "./distribution.js";

const SUPPLY = ["persons", "labour_force", "working", "stable_careers", "man_years", "earnings"];
const PERCENTILES = [10, 25, 50, 75, 90, 99];

/** Five-year groups, parted also at the pension ages of 62 and 67. */
const GROUP_STARTS = [15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 62, 65, 67, 70, 75];

export const WORK_TABLES: Readonly<Record<string, TableLayout>> = {
  labour_supply: {
    title: "Work among residents aged 15-75, with earnings in kroner at the wage level of the price base year",
    columns: ["year", "sex", ...SUPPLY],
  },
  labour_supply_by_age: {
    title: "Work among residents by age, with earnings in kroner at the wage level of the price base year",
    columns: ["year", "sex", "age_from", "age_to", ...SUPPLY],
  },
  earnings_distribution: {
    title: "Earnings of those who work, in kroner at the wage level of the price base year",
    columns: ["year", "group", "working", "mean", ...PERCENTILES.map((share) => `p${share}`), "gini", "correlation"],
  },
};

export function workTables({ behaviour, sampleSize }: ModelInputs): Step {
  return defineStep({
    name: "tables.work",
    reads: COUNTED,
    passes: { count: workCounter(new ParameterFiles(behaviour)) },
    async run(driver) {
      const { year } = driver;
      const cohorts = driver.cohorts(OF_WORKING_AGE);
      const counts = await driver.visit("count", cohorts);
      const where = (holds: (cohort: Cohort) => boolean): WorkCount[] => counts.filter((_, at) => holds(cohorts[at]));
      for (const sex of SEXES) {
        const ofSex = where((cohort) => cohort.sex === sex);
        driver.record("labour_supply", [year, sex, ...supply(sumOf(ofSex), sampleSize)]);
        GROUP_STARTS.forEach((from, group) => {
          const to = (GROUP_STARTS[group + 1] ?? WORKING_AGES[1] + 1) - 1;
          const sums = sumOf(where((cohort) => cohort.sex === sex && cohort.age >= from && cohort.age <= to));
          driver.record("labour_supply_by_age", [year, sex, from, to, ...supply(sums, sampleSize)]);
        });
      }
      for (const group of [...SEXES, "all"]) {
        const members = where(({ sex }) => group === "all" || sex === group);
        if (members.some(({ distribution }) => distribution))
          driver.record("earnings_distribution", [year, group, ...spread(members, sampleSize)]);
      }
    },
  });
}

const SUM_NAMES = Object.keys(emptySums()) as (keyof WorkSums)[];

function sumOf(counts: readonly WorkCount[]): WorkSums {
  const total = emptySums();
  for (const name of SUM_NAMES) total[name] = counts.reduce((sum, { sums }) => sum + sums[name], 0);
  return total;
}

function supply({ persons, labourForce, working, stable, manYears, earnings }: WorkSums, sampleSize: number): TableRow {
  const counts = [persons, labourForce, working, stable, manYears].map((count) => roundedPersons(count / sampleSize));
  return [...counts, Math.round(earnings / sampleSize)];
}

function spread(counts: readonly WorkCount[], sampleSize: number): TableRow {
  const all = emptyDistribution();
  for (const { distribution } of counts) if (distribution) addDistribution(all, distribution);
  const sums = sumOf(counts);
  const mean = all.sums.reduce((one, other) => one + other) / sums.working;
  const amounts = [mean, ...PERCENTILES.map((share) => quantile(all, share / 100))].map(Math.round);
  const ratios = [gini(all), correlation(sums)].map((ratio) =>
    Number.isFinite(ratio) ? Math.round(ratio * 1e4) / 1e4 : "",
  );
  return [roundedPersons(sums.working / sampleSize), ...amounts, ...ratios];
}

/** Not a number in the base year, which has no year before it. */
function correlation({ pairs, now, before, nowSquared, beforeSquared, product }: WorkSums): number {
  const variances = (pairs * nowSquared - now * now) * (pairs * beforeSquared - before * before);
  return (pairs * product - now * before) / Math.sqrt(variances);
}

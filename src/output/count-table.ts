import {
  type CohortContext,
  type CohortSelection,
  type Columns,
  defineStep,
  Scratch,
  type Step,
} from "../engine/index.js";
import { classify } from "../model/coefficients/classes.js";
import type { Covariate } from "../model/coefficients/covariate.js";
import type { Covariates, ReadsOf } from "../model/coefficients/predictor.js";
import { SEXES } from "../projection/dimensions.js";
import { roundedPersons, type TableLayout } from "./result-table.js";

/** A result table with the step that records its rows at the end of each year. */
export interface YearlyTable extends TableLayout {
  readonly name: string;
  readonly step: Step;
}

export interface CountSpec<List extends Covariates> {
  readonly name: string;
  readonly title: string;
  /** Residents unless given. */
  readonly status?: CohortSelection["status"];
  /** The youngest age of each group, rising. The last group is open, and those below the first are left out. */
  readonly ageGroups: readonly number[];
  /** Each becomes a column. */
  readonly by: List;
  /** Writes the rows to count and returns how many they are. Without it, everyone is counted. */
  who?(context: CohortContext<Columns<ReadsOf<List>, []>>, rows: Int32Array): number;
}

const rowScratch = new Scratch<Int32Array>(Int32Array);
const cellScratch = new Scratch<Int32Array>(Int32Array);

/** Persons by year, sex, age group and covariates, weighted to the whole population. Empty cells get no row. */
export function countTable<const List extends Covariates>(spec: CountSpec<List>, sampleSize: number): YearlyTable {
  const { name, title, status = "resident", ageGroups, by, who } = spec;
  if (ageGroups.length === 0 || ageGroups.some((age, group) => !(age > (ageGroups[group - 1] ?? -1))))
    throw new RangeError(`the ageGroups of the table "${name}" must be rising ages, such as [0, 16, 67]`);
  const cells = cellLabels(by);
  const groups = ageGroups.map((age, group) =>
    group + 1 < ageGroups.length ? `${age}-${ageGroups[group + 1] - 1}` : `${age}+`,
  );

  function count(context: CohortContext<unknown>): Int32Array {
    const chosen = rowScratch.take(context.cohort.size);
    const rows = who ? chosen.subarray(0, who(context as never, chosen)) : context.rows;
    const cellOf = cellScratch.take(rows.length);
    classify(by, context, rows, cellOf);
    const counts = new Int32Array(cells.length);
    for (let index = 0; index < rows.length; index++) counts[cellOf[index]]++;
    return counts;
  }

  const step = defineStep({
    name: `tables.${name}`,
    reads: [...new Set(by.flatMap(({ reads }) => reads))],
    passes: { count },
    async run(driver) {
      const cohorts = driver.cohorts({ status, ages: [ageGroups[0], Number.POSITIVE_INFINITY] });
      const counts = await driver.visit("count", cohorts);
      const sums = SEXES.map(() => groups.map(() => new Float64Array(cells.length)));
      cohorts.forEach(({ sex, age }, position) => {
        const sum = sums[SEXES.indexOf(sex)][ageGroups.findLastIndex((youngest) => youngest <= age)];
        for (let cell = 0; cell < sum.length; cell++) sum[cell] += counts[position][cell];
      });
      SEXES.forEach((sex, sexCode) => {
        groups.forEach((label, group) => {
          sums[sexCode][group].forEach((persons, cell) => {
            if (persons > 0)
              driver.record(name, [driver.year, sex, label, ...cells[cell], roundedPersons(persons / sampleSize)]);
          });
        });
      });
    },
  });
  return { name, title, columns: ["year", "sex", "age_group", ...by.map(({ name }) => name), "persons"], step };
}

/** Every combination of the covariates' values, the last varying fastest. */
function cellLabels(by: readonly Covariate[]): (string | number)[][] {
  return by.reduce<(string | number)[][]>(
    (cells, { values }) => {
      const labels: readonly (string | number)[] = typeof values === "number" ? [...Array(values + 1).keys()] : values;
      return cells.flatMap((cell) => labels.map((label) => [...cell, label]));
    },
    [[]],
  );
}

export function layoutsOf(tables: readonly YearlyTable[]): Record<string, TableLayout> {
  return Object.fromEntries(tables.map(({ name, title, columns }) => [name, { title, columns }]));
}

import type { Sex } from "../../../src/index.js";
import type { CohortCells } from "../records/cells.js";
import type { Patterns } from "../records/covariates.js";
import { parameterOf, type Settings } from "../reestimation.js";

export interface Period {
  readonly lastYear: number;
  /** What is added to the linear predictor after that year: one figure for each outcome, from the reference. */
  readonly laterShifts?: readonly number[];
}

/** The NAME of the parameters `exogenous_NAME` and `adjustment_NAME`, or a function that reads others. */
export type PeriodSource = string | ((settings: Settings) => Period);

export interface CohortInYear {
  readonly year: number;
  readonly sex: Sex;
  readonly age: number;
}

export interface Alignment {
  /**
   * Who share a shift in a year: those alike in these names, of `sex`, `age` and the covariates. Or a function that
   * names each cohort's group, and gives undefined for a cohort that is not aligned.
   */
  readonly strata: readonly string[] | ((cohort: CohortInYear) => string | number | undefined);
  /** Every year unless given. */
  readonly period?: PeriodSource;
}

export function periodOf(source: PeriodSource | undefined, settings: Settings): Period {
  if (typeof source !== "string") return source?.(settings) ?? { lastYear: Infinity };
  const lastYear = Number(parameterOf(settings, `exogenous_${source}`));
  const adjustment = `adjustment_${source}`;
  const shift = adjustment in settings.parameters ? Number(parameterOf(settings, adjustment)) : 0;
  return { lastYear: lastYear < 0 ? Infinity : lastYear, laterShifts: shift === 0 ? undefined : [0, shift] };
}

/** Splits a year's cohorts into the strata that were aligned, and the rest. */
export function stratify(
  cohorts: readonly CohortCells[],
  year: number,
  { strata }: Alignment,
  patterns: Patterns,
): { aligned: CohortCells[][]; others: CohortCells[] } {
  const names = typeof strata === "function" ? [] : strata.filter((name) => name !== "sex" && name !== "age");
  const unknown = names.find((name) => !patterns.names.includes(name));
  if (unknown) throw new Error(`The alignment strata name "${unknown}", which is not a covariate.`);
  const covariates = names.map((name) => patterns.names.indexOf(name));
  const groupOf = ({ sex, age }: CohortCells): string | number | undefined =>
    typeof strata === "function"
      ? strata({ year, sex, age })
      : `${strata.includes("sex") && sex} ${strata.includes("age") && age}`;
  const partOf = (pattern: number): number =>
    covariates.reduce((part, index) => part + patterns.level(pattern, index) * patterns.strides[index], 0);

  const groups = groupBy(cohorts, groupOf);
  const others = groups.get(undefined) ?? [];
  groups.delete(undefined);
  if (covariates.length === 0) return { aligned: [...groups.values()], others };
  const aligned = [...groups.values()].flatMap((group) => {
    const parts = group.flatMap(({ sex, age, cells }) =>
      Array.from(groupBy(cells, ({ pattern }) => partOf(pattern)).values(), (cells) => ({ sex, age, cells })),
    );
    return [...groupBy(parts, ({ cells }) => partOf(cells[0].pattern)).values()];
  });
  return { aligned, others };
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

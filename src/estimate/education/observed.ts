import { InputError } from "../../io/input-error.js";
import { cellError, columnIndex, integerAt, numberAt } from "../../io/table.js";
import { labelAt } from "../../projection/defaults/cells.js";
import { SEXES, type Sex } from "../../projection/dimensions.js";
import type { Sources } from "../norway/sources.js";

/** Persons at the levels of EDUCATION_LEVELS. `higher` holds both degrees, and `master` is NaN where it is not told apart. */
export interface Levels {
  lower: number;
  upper: number;
  higher: number;
  master: number;
}

export interface Observation extends Levels {
  readonly year: number;
  readonly sex: Sex;
  /** The middle of a group of five. */
  readonly age: number;
}

const YOUNGEST = 25;

/** Short post-secondary education counts as higher, since the years before 2015 do not tell it from a degree. */
const LEVEL_OF_CLASS = {
  under_15: "lower",
  no_education: "lower",
  incomplete_primary: "lower",
  primary: "lower",
  lower_secondary: "lower",
  upper_secondary: "upper",
  post_secondary: "higher",
  short_post_secondary: "higher",
  bachelor: "higher",
  master_and_higher: "higher",
} as const;

const CLASSES = Object.keys(LEVEL_OF_CLASS) as (keyof typeof LEVEL_OF_CLASS)[];

/** The Wittgenstein Centre's population from the age of 25, in thousands. */
export function readEducation(sources: Sources): Observation[] {
  const table = sources.data("wic_education_by_sex_age.csv");
  const groups = new Map<string, Observation>();
  for (const row of table.rows) {
    const youngest = Number.parseInt(row.cells[columnIndex(table, "age_group")], 10);
    if (Number.isNaN(youngest)) throw cellError(table, row, "age_group", "which is not a group such as 25-29.");
    if (youngest < YOUNGEST) continue;
    const [year, sex] = [integerAt(table, row, "year"), labelAt(table, row, "sex", SEXES)];
    const key = `${year} ${sex} ${youngest}`;
    const group = groups.get(key) ?? {
      year,
      sex,
      age: youngest + 2,
      lower: 0,
      upper: 0,
      higher: 0,
      master: Number.NaN,
    };
    const [label, persons] = [labelAt(table, row, "education", CLASSES), numberAt(table, row, "population_thousands")];
    group[LEVEL_OF_CLASS[label]] += persons;
    if (label === "master_and_higher") group.master = persons;
    groups.set(key, group);
  }
  if (groups.size === 0) throw new InputError(`the fit needs ages from ${YOUNGEST}. Add them.`, { file: table.file });
  return [...groups.values()];
}

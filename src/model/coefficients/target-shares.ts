import type { Cohort, Sex } from "../../engine/index.js";
import { InputError } from "../../io/input-error.js";
import { cellError, columnIndex, type Row, type Table } from "../../io/table.js";
import { labelAt, readSpline, requireRows, SHARE, YEAR } from "../../projection/defaults/cells.js";
import { type Spline, valuesAt } from "../../projection/defaults/spline.js";
import { OLDEST_AGE, SEXES } from "../../projection/dimensions.js";

interface AgeGroup {
  readonly label: string;
  readonly first: number;
  readonly last: number;
  /** For each outcome that has a target: the shares of men and of women, by year. */
  readonly shares: readonly (Spline | undefined)[];
}

/**
 * The shares of a sex and age group that a choice is aligned to, from a file with the columns `year`, `outcome`, `age`,
 * `male` and `female`. They are straight between the years given, and constant outside them. An outcome or an age with
 * no rows is left free.
 */
export class TargetShares {
  readonly #groups: readonly AgeGroup[];

  constructor(table: Table, outcomes: readonly string[]) {
    const ageOf = (row: Row): string => row.cells[columnIndex(table, "age")];
    this.#groups = [...new Set(requireRows(table, table.rows).map(ageOf))].map((label) => {
      const rows = table.rows.filter((row) => ageOf(row) === label);
      const shares = outcomes.map((outcome) => {
        const own = rows.filter((row) => labelAt(table, row, "outcome", outcomes) === outcome);
        return own.length > 0 ? readSpline(table, own, ["year", YEAR], { male: SHARE, female: SHARE }) : undefined;
      });
      return { label, ...readAges(table, rows[0]), shares };
    });
    for (const group of this.#groups) checkGroup(table, group, this.#groups);
  }

  readonly groupOf = ({ sex, age }: Pick<Cohort, "sex" | "age">): string => `${sex} ${this.#groupAt(age)?.label}`;

  /** The persons wanted in each outcome, by group, when these cohorts are at risk. */
  targets(year: number, cohorts: readonly Pick<Cohort, "sex" | "age" | "size">[]): Map<string, number[]> {
    const targets = new Map<string, number[]>();
    for (const sex of SEXES) {
      for (const group of this.#groups) {
        const members = cohorts.filter((cohort) => cohort.sex === sex && this.#groupAt(cohort.age) === group);
        const persons = members.reduce((sum, { size }) => sum + size, 0);
        if (persons === 0) continue;
        targets.set(
          this.groupOf(members[0]),
          sharesOf(group, sex, year).map((share) => share * persons),
        );
      }
    }
    return targets;
  }

  #groupAt(age: number): AgeGroup | undefined {
    return this.#groups.find(({ first, last }) => first <= age && age <= last);
  }
}

function sharesOf({ shares }: AgeGroup, sex: Sex, year: number): number[] {
  return shares.map((spline) => (spline ? valuesAt(spline, year)[SEXES.indexOf(sex)] : Number.NaN));
}

function readAges(table: Table, row: Row): Pick<AgeGroup, "first" | "last"> {
  const [, from, to, open] = /^(\d+)(?:[-\u2013](\d+)|(\+))?$/.exec(row.cells[columnIndex(table, "age")]) ?? [];
  const [first, last] = [Number(from), open ? OLDEST_AGE : Number(to ?? from)];
  if (first <= last) return { first, last };
  throw cellError(table, row, "age", "but must be an age, or a range such as 30-39 or 60+.");
}

/** Shares that are meant to sum to 1 can pass it by rounding. */
const ROUNDING = 1e-9;

function checkGroup({ file }: Table, group: AgeGroup, all: readonly AgeGroup[]): void {
  const other = all.find((each) => each !== group && each.first <= group.last && group.first <= each.last);
  if (other) throw new InputError(`the ages ${group.label} and ${other.label} overlap. Change one of them.`, { file });
  for (const { at: year } of group.shares.flatMap((spline) => spline ?? [])) {
    for (const sex of SEXES) {
      if (sharesOf(group, sex, year).reduce((sum, share) => sum + (share || 0), 0) <= 1 + ROUNDING) continue;
      throw new InputError(`the shares of ${sex} ${group.label} sum to more than 1 in ${year}. Lower one.`, { file });
    }
  }
}

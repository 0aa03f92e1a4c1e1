import {
  type Attribute,
  birthYearOf,
  type Columns,
  NO_COHORT,
  NOBODY,
  type SerialContext,
  statusOf,
} from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { mother } from "../fertility/attributes.js";
import { AGE_OF_MAJORITY, householdHead, livesWith } from "../households/attributes.js";

type Context = Pick<SerialContext<Columns<[], []>>, "year" | "columns" | "people">;
type Linked = Columns<[typeof mother, typeof livesWith, typeof householdHead], []>;

/** Who lives together. */
export interface Living {
  readonly reads: readonly Attribute[];
  /** The row of the head of a resident's household. */
  headOf(context: Context, row: number, age: number): number;
  /** Whether the person is the head or the head's partner, and so has a say in a move. */
  decides(context: Context, row: number, head: number): boolean;
}

export const IN_HOUSEHOLDS: Living = {
  reads: [mother, livesWith, householdHead],
  headOf: ({ columns, people }, row) => people.rowOf((columns as Linked).householdHead[row]),
  decides: ({ columns }, row) => (columns as Linked).livesWith[row] === NOBODY,
};

/** Without life courses the only tie is that to the mother, with whom a child lives while she is resident. */
export const WITH_MOTHERS: Living = {
  reads: [mother],
  headOf(context, row, age) {
    const { columns, people, year } = context;
    const id = age < AGE_OF_MAJORITY ? (columns as Linked).mother[row] : NOBODY;
    const code = people.cohortOf(id);
    if (code === NO_COHORT || statusOf(code) !== "resident") return row;
    return WITH_MOTHERS.headOf(context, people.rowOf(id), year - birthYearOf(code));
  },
  decides: (_, row, head) => row === head,
};

/** The resident households, in the cohort order of their heads. It holds within one step. */
export interface Households {
  readonly count: number;
  /** The members of household `h` are those from `first[h]` up to `first[h + 1]`, and the first of them is its head. */
  readonly first: Int32Array;
  /** By member: the row, the sex and age, and 1 for a say in a move. */
  readonly rows: Int32Array;
  readonly cells: Uint8Array;
  readonly decides: Uint8Array;
}

export function householdsOf(context: Context & Pick<SerialContext, "cohorts">, living: Living): Households {
  const cohorts = context.cohorts({ status: "resident" });
  const persons = cohorts.reduce((sum, { size }) => sum + size, 0);
  const headByRow = new Int32Array(cohorts.reduce((most, { end }) => Math.max(most, end), 0));
  const sizeByRow = new Int32Array(headByRow.length);
  let count = 0;
  for (const { start, end, age } of cohorts) {
    for (let row = start; row < end; row++) {
      headByRow[row] = living.headOf(context, row, age);
      if (sizeByRow[headByRow[row]]++ === 0) count++;
    }
  }
  const first = new Int32Array(count + 1);
  const nextByRow = new Int32Array(headByRow.length);
  let household = 0;
  for (const { start, end } of cohorts) {
    for (let row = start; row < end; row++) {
      if (headByRow[row] !== row) continue;
      nextByRow[row] = first[household] + 1;
      first[household + 1] = first[household++] + sizeByRow[row];
    }
  }
  const [rows, cells, decides] = [new Int32Array(persons), new Uint8Array(persons), new Uint8Array(persons)];
  household = 0;
  for (const { start, end, sex, age } of cohorts) {
    const cell = sexAge(sex, age);
    for (let row = start; row < end; row++) {
      const head = headByRow[row];
      const member = head === row ? first[household++] : nextByRow[head]++;
      rows[member] = row;
      cells[member] = cell;
      decides[member] = Number(living.decides(context, row, head));
    }
  }
  return { count, first, rows, cells, decides };
}

/** The sex and age by which a household chooses where to go: the partner's, who is the younger, or else the head's. */
export function guideOf({ first, cells, decides }: Households, household: number): number {
  for (let member = first[household] + 1; member < first[household + 1]; member++)
    if (decides[member]) return cells[member];
  return cells[first[household]];
}

/** Gives all the members of a household the region with this index. */
export function settle({ first, rows }: Households, household: number, column: Int16Array, region: number): void {
  for (let member = first[household]; member < first[household + 1]; member++) column[rows[member]] = region + 1;
}

import {
  birthYearOf,
  type CohortContext,
  type Columns,
  isDead,
  type Lot,
  NO_ROW,
  NOBODY,
  type SerialContext,
} from "../../engine/index.js";
import { partner } from "../couples/attributes.js";
import { mother } from "../fertility/attributes.js";
import { AGE_OF_MAJORITY, livesWith } from "../households/attributes.js";
import { sameCountry } from "../households/relatives.js";

/**
 * Those who migrate together: a single person or a couple, with their dependants, who are those under 18 that live with
 * them. The links are last year's, so the newborn have no home yet, and a link can lead to someone who has just died.
 */

export const familyAttributes = [partner, livesWith, mother] as const;

type FamilyColumns = Columns<typeof familyAttributes, []>;
type Context = Pick<SerialContext<FamilyColumns>, "columns" | "people" | "year" | "arena">;

/** The rows of one family. */
export interface Family {
  readonly adults: readonly number[];
  readonly dependants: readonly number[];
}

/** The one whom the person depends on, or NOBODY. */
export function carerAt(columns: FamilyColumns, row: number, age: number): number {
  if (age >= AGE_OF_MAJORITY || columns.partner[row] !== NOBODY) return NOBODY;
  return columns.livesWith[row] || (age === 0 ? columns.mother[row] : NOBODY);
}

/** The row of an adult of this person's family; NO_ROW for a child who is left with none, and so does not move. */
function adultOf({ columns, people, year }: Context, start: number, code: number): number {
  let row = start;
  for (let age = year - birthYearOf(code), carer = carerAt(columns, row, age); carer !== NOBODY; ) {
    if (isDead(people.cohortOf(carer))) carer = columns.partner[people.rowOf(carer)];
    const carersCode = people.cohortOf(carer);
    const carersAge = year - birthYearOf(carersCode);
    if (!sameCountry(code, carersCode) || carersAge <= age) return NO_ROW;
    row = people.rowOf(carer);
    age = carersAge;
    carer = carerAt(columns, row, age);
  }
  return row;
}

/**
 * A pass that chains a cohort's dependants to their adults, in a `tallyByRow`. An adult's entry is the first dependant's
 * row plus 1, and a dependant's is the next one's. The order of a chain depends on the threads; its members do not.
 */
export function chainDependants(context: CohortContext<FamilyColumns>, lot: Lot): void {
  const { cohort, columns } = context;
  if (cohort.age >= AGE_OF_MAJORITY) return;
  const chains = context.arena.integers(lot);
  for (let row = cohort.start; row < cohort.end; row++) {
    if (carerAt(columns, row, cohort.age) === NOBODY) continue;
    const adult = adultOf(context, row, cohort.code);
    if (adult !== NO_ROW) chains[row] = Atomics.exchange(chains, adult, row + 1);
  }
}

/** Whether the person has neither a partner nor dependants. */
export const hasNobody = (columns: FamilyColumns, chains: Int32Array, row: number): boolean =>
  (columns.partner[row] | chains[row]) === 0;

/** Whether the person moves without anyone else. */
export function isAlone(columns: FamilyColumns, chains: Int32Array, row: number, age: number): boolean {
  return hasNobody(columns, chains, row) && carerAt(columns, row, age) === NOBODY;
}

/** The families of these persons in the order of their first mention, each with those of its members who are named. */
export function familiesOf(context: Context, lot: Lot, rows: readonly number[]): (Family & { named: number[] })[] {
  const { columns, people } = context;
  const chains = context.arena.integers(lot);
  const byId = (first: number, second: number): number => columns.id[first] - columns.id[second];
  const families = new Map<number, Family & { named: number[] }>();
  for (const row of rows) {
    const code = people.cohortOf(columns.id[row]);
    const adult = adultOf(context, row, code);
    if (adult === NO_ROW) continue;
    const other = columns.partner[adult];
    const adults = sameCountry(code, people.cohortOf(other)) ? [adult, people.rowOf(other)].sort(byId) : [adult];
    const known = families.get(adults[0]);
    if (known) {
      known.named.push(row);
      continue;
    }
    const dependants: number[] = [];
    for (const each of adults)
      for (let next = chains[each]; next > 0; next = chains[next - 1]) dependants.push(next - 1);
    families.set(adults[0], { adults, dependants: dependants.sort(byId), named: [row] });
  }
  return [...families.values()];
}

export function membersOf({ adults, dependants }: Family): number[] {
  return [...adults, ...dependants];
}

/** The members of these families, by the code of their cohort. */
export function membersByCohort({ columns, people }: Context, families: readonly Family[]): Map<number, number[]> {
  const members = new Map<number, number[]>();
  for (const row of families.flatMap(membersOf)) {
    const code = people.cohortOf(columns.id[row]);
    const rows = members.get(code);
    if (rows) rows.push(row);
    else members.set(code, [row]);
  }
  return members;
}

import {
  birthYearOf,
  type Cohort,
  type CohortContext,
  type Columns,
  type Driver,
  type Key,
  LIVING,
  type Lot,
  NO_ROW,
  NOBODY,
  type SerialContext,
  statusOf,
  uniform,
} from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { partner } from "../couples/attributes.js";
import type { father, mother } from "../fertility/attributes.js";
import { AGE_OF_MAJORITY, type livesWith } from "./attributes.js";
import { sameCountry } from "./relatives.js";

export const FOSTER_HOME = "households.foster_home";

type Family = Columns<[typeof partner, typeof mother, typeof father], [typeof livesWith]>;
type Serial = SerialContext<Family>;

const SIBLING_AGES = [AGE_OF_MAJORITY, 45] as const;

/** Foster parents are sought at the first of these ages, and at the second where there is nobody. */
const FOSTER_AGES = [
  [30, 59],
  [AGE_OF_MAJORITY, OLDEST_AGE],
] as const;

/** A sieve on the low bits of the parents' ids spares nearly everyone an exact search. */
const SIEVE_BITS = 0xffff;

/** The rows of a cohort whose mother or father may be among those of the sieve. */
export function findSiblings({ cohort, columns, arena }: CohortContext<Family>, lot: Lot): number[] {
  const sieve = arena.integers(lot);
  const rows: number[] = [];
  for (let row = cohort.start; row < cohort.end; row++) {
    if (sieve[columns.mother[row] & SIEVE_BITS] || sieve[columns.father[row] & SIEVE_BITS]) {
      if (columns.mother[row] !== NOBODY || columns.father[row] !== NOBODY) rows.push(row);
    }
  }
  return rows;
}

type Searching = Driver<Family, { findSiblings: typeof findSiblings }>;

/**
 * Gives each child with no parent at hand a guardian in the same country: the partner of the one whom the child has
 * lost, a grandparent, an adult sibling, or else a random adult. Where there is no adult at all, the child lives alone.
 */
export async function placeOrphans(driver: Searching, orphans: readonly number[]): Promise<void> {
  const { columns, people } = driver;
  const unplaced = orphans.filter((row) => {
    const guardian = elders(driver, row).find((id) => canCareFor(driver, id, row));
    if (guardian) columns.livesWith[row] = guardian;
    return !guardian;
  });
  if (unplaced.length === 0) return;
  const adultChildren = await adultChildrenOf(
    driver,
    unplaced.flatMap((row) => parentsAt(columns, row)),
  );
  const { key } = driver.draw(FOSTER_HOME);
  const adults = new Map(
    LIVING.map((status) => [
      status as string,
      FOSTER_AGES.map((ages) => driver.cohorts({ status, ages })).find((cohorts) => cohorts.length > 0) ?? [],
    ]),
  );
  for (const row of unplaced) {
    const siblings = parentsAt(columns, row).flatMap((parent) => adultChildren.get(parent) ?? []);
    const candidates = adults.get(statusOf(people.cohortOf(columns.id[row]))) ?? [];
    columns.livesWith[row] =
      siblings.find((id) => canCareFor(driver, id, row)) ?? fosterParent(driver, key, candidates, row);
  }
}

function parentsAt(columns: Family, row: number): number[] {
  return row === NO_ROW ? [] : [columns.mother[row], columns.father[row]].filter((id) => id !== NOBODY);
}

/** The step-parent and then the grandparents. */
function elders({ columns, people }: Serial, row: number): number[] {
  const lost = people.rowOf(columns.livesWith[row]);
  const grandparents = parentsAt(columns, row).flatMap((parent) => parentsAt(columns, people.rowOf(parent)));
  return lost === NO_ROW ? grandparents : [columns.partner[lost], ...grandparents];
}

function canCareFor({ columns, people, year }: Serial, id: number, row: number): boolean {
  const code = people.cohortOf(id);
  return sameCountry(people.cohortOf(columns.id[row]), code) && year - birthYearOf(code) >= AGE_OF_MAJORITY;
}

/** The ids of each of these parents' adult children, in cohort order. */
async function adultChildrenOf(driver: Searching, parents: readonly number[]): Promise<Map<number, number[]>> {
  const found = new Map(parents.map((parent): [number, number[]] => [parent, []]));
  if (parents.length === 0) return found;
  const lot = driver.arena.take(SIEVE_BITS + 1, 4);
  const sieve = driver.arena.integers(lot).fill(0);
  for (const parent of parents) sieve[parent & SIEVE_BITS] = 1;
  const rows = await driver.visit("findSiblings", driver.cohorts({ status: LIVING, ages: SIBLING_AGES }), lot);
  const { columns } = driver;
  for (const row of rows.flat()) for (const parent of parentsAt(columns, row)) found.get(parent)?.push(columns.id[row]);
  return found;
}

/** Siblings draw with their mother's key, and so come to the same home. */
function fosterParent({ columns, people }: Serial, key: Key, adults: readonly Cohort[], row: number): number {
  const mothersRow = people.rowOf(columns.mother[row]);
  const number = uniform(key.high, key.low, columns.key[mothersRow === NO_ROW ? row : mothersRow]);
  let place = Math.floor(number * adults.reduce((sum, { size }) => sum + size, 0));
  for (const { start, size } of adults) {
    if (place < size) return columns.id[start + place];
    place -= size;
  }
  return NOBODY;
}

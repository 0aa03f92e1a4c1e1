import {
  birthYearOf,
  type CohortContext,
  type Columns,
  type Driver,
  type Key,
  type Lot,
  NOBODY,
  RandomOrder,
  sexOf,
  subkey,
} from "../../engine/index.js";
import { AGE_OF_MAJORITY } from "../households/attributes.js";
import { tallyByRow } from "../households/tally.js";
import type { SampledCell } from "../population/sampling.js";
import type { emigrationYear, immigrationYear } from "./attributes.js";
import {
  carerAt,
  chainDependants,
  type Family,
  familiesOf,
  type familyAttributes,
  isAlone,
  membersByCohort,
  membersOf,
} from "./families.js";
import { type Cell, groupAt, type groupAttributes } from "./groups.js";
import { bringHome, canReturn, pickEmigrants, type Sought } from "./return-migration.js";
import { ReturnPlaces } from "./return-places.js";

type Migrants = Columns<
  [...typeof groupAttributes, ...typeof familyAttributes, typeof emigrationYear],
  [typeof immigrationYear]
>;
type Context = CohortContext<Migrants>;
interface Common {
  readonly key: Key;
  readonly chains: Lot;
}

/** Only a family can fill a child's place, and many do not fit, so several are tried for each. */
const TRIES_FOR_A_CHILD = 4;

const [PROPOSING, ORDERING, ALONE] = [-1, -2, -3];

/** Draws emigrants for a cohort's places as if they were alone, and gives those who speak for a family. */
function proposeFamilies(context: Context, common: Common, cells: readonly SampledCell[]): number[] {
  const { cohort, columns } = context;
  const chains = context.arena.integers(common.chains);
  const tries = cohort.age < AGE_OF_MAJORITY ? TRIES_FOR_A_CHILD : 1;
  const wanted = cells.map((cell) => ({ ...cell, persons: cell.persons * tries }));
  const named: number[] = [];
  pickEmigrants(context, subkey(common.key, PROPOSING), wanted, (rows) => {
    for (const row of rows) {
      // One partner speaks for a couple, or couples would come home twice as often as single persons.
      const speaks = carerAt(columns, row, cohort.age) !== NOBODY || columns.partner[row] < columns.id[row];
      if (speaks && !isAlone(columns, chains, row, cohort.age)) named.push(row);
    }
  });
  return named;
}

/** Moves the families' members, and fills the places that are left with those who are alone. */
function comeHome(context: Context, common: Common, own: { members: number[]; cells: SampledCell[] }): number[] {
  const { cohort, columns, year } = context;
  const chains = context.arena.integers(common.chains);
  for (const row of own.members) columns.immigrationYear[row] = year;
  context.move(Int32Array.from(own.members), "resident");
  if (own.cells.every(({ persons }) => persons === 0)) return own.cells.map(() => 0);
  return bringHome(context, subkey(common.key, ALONE), own.cells, (row) => isAlone(columns, chains, row, cohort.age));
}

export const familyReturnPasses = { chainDependants, proposeFamilies, comeHome };

type Returning = Driver<Migrants, typeof familyReturnPasses>;

/**
 * Return migration in which a family comes home whole or not at all. Families are tried in random order, and one comes
 * if each member finds a place. Those who are alone fill the rest. Gives the number found for each cell.
 */
export async function bringFamiliesHome(
  driver: Returning,
  key: Key,
  sought: Sought,
): Promise<Map<SampledCell, number>> {
  const abroad = driver.cohorts({ status: "abroad" });
  const common = { key, chains: tallyByRow(driver, abroad) };
  const minors = abroad.filter(({ age }) => age < AGE_OF_MAJORITY);
  await driver.visit("chainDependants", minors, common.chains);
  const asked = abroad.filter(({ code }) => sought.has(code));
  const cellsOf = (code: number): readonly SampledCell[] => sought.get(code) ?? [];
  const named = await driver.visit(
    "proposeFamilies",
    asked,
    common,
    asked.map(({ code }) => cellsOf(code)),
  );

  const places = new ReturnPlaces([...sought.values()].flat());
  const members = membersByCohort(driver, seat(driver, key, places, familiesOf(driver, common.chains, named.flat())));
  const cohorts = abroad.filter(({ code }) => sought.has(code) || members.has(code));
  const { taken } = places;
  const own = cohorts.map(({ code }) => ({
    members: members.get(code) ?? [],
    cells: cellsOf(code).map((cell) => ({ ...cell, persons: cell.persons - (taken.get(cell) ?? 0) })),
  }));
  const alone = await driver.visit("comeHome", cohorts, common, own);
  cohorts.forEach(({ code }, position) => {
    cellsOf(code).forEach((cell, index) => {
      taken.set(cell, (taken.get(cell) ?? 0) + alone[position][index]);
    });
  });
  return taken;
}

/** The families that get places. */
function seat(driver: Returning, key: Key, places: ReturnPlaces, families: readonly Family[]): Family[] {
  const { columns, people, year } = driver;
  const cellAt = (row: number): Cell => {
    const code = people.cohortOf(columns.id[row]);
    return { sex: sexOf(code), age: year - birthYearOf(code), group: groupAt(columns, row, year) };
  };
  const order = new RandomOrder(subkey(key, ORDERING), families.length);
  const seated: Family[] = [];
  for (let next = order.next(); next >= 0; next = order.next()) {
    const members = membersOf(families[next]);
    const free = members.every((row) => canReturn({ columns, year }, row));
    if (free && places.take(members.map(cellAt))) seated.push(families[next]);
  }
  return seated;
}

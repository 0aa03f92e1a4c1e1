import {
  batchOf,
  type CohortContext,
  type Columns,
  type Key,
  pickByTrait,
  Scratch,
  subkey,
} from "../../engine/index.js";
import { GROUPS, isImmigrant, LONGEST_RESIDENCE } from "../../projection/dimensions.js";
import type { SampledCell } from "../population/sampling.js";
import type { emigrationYear, immigrationYear } from "./attributes.js";
import { groupAt, type groupAttributes } from "./groups.js";

type Context = CohortContext<Columns<[...typeof groupAttributes, typeof emigrationYear], [typeof immigrationYear]>>;

/** The year's return migrations, by the code of the cohort abroad in which they are sought. */
export type Sought = ReadonlyMap<number, readonly SampledCell[]>;

const NO_TRAIT = -1;

/** All who move to the country have lived in it before, but for immigrants with no years of residence. */
export function isReturning(group: number): boolean {
  return !isImmigrant(GROUPS[group].background) || GROUPS[group].yearsOfResidence > 0;
}

/** Nobody moves twice in a year, and an immigrant returns only within 30 years (Knudsen 2015, section 3.3.1). */
export function canReturn({ columns, year }: Pick<Context, "columns" | "year">, row: number): boolean {
  const tooLate = isImmigrant(columns.background[row]) && year - columns.firstImmigrationYear[row] > LONGEST_RESIDENCE;
  return columns.emigrationYear[row] < year && !tooLate;
}

/** By group, the trait that a returner must share with the one wanted: first the very group, and then the background. */
const MATCHES = [Int32Array.from(GROUPS.keys()), Int32Array.from(GROUPS, ({ background }) => background)];

const [groupScratch, traitScratch, chosenScratch] = [0, 1, 2].map(() => new Scratch<Int32Array>(Int32Array));

/** Moves random emigrants of one cohort home, to fill the cells that are wanted. Gives the number found for each. */
export function bringHome(
  context: Context,
  key: Key,
  cells: readonly SampledCell[],
  among?: (row: number) => boolean,
): number[] {
  const { columns, year } = context;
  const comeHome = (rows: Int32Array): void => {
    for (const row of rows) columns.immigrationYear[row] = year;
    context.move(rows, "resident");
  };
  return pickEmigrants(context, key, cells, comeHome, among);
}

/** Picks random emigrants for the cells, and hands the rows of each round to `picked`. */
export function pickEmigrants(
  context: Context,
  key: Key,
  cells: readonly SampledCell[],
  picked: (rows: Int32Array) => void,
  among?: (row: number) => boolean,
): number[] {
  const { cohort, columns, year } = context;
  const groups = groupScratch.take(cohort.size);
  for (let row = cohort.start; row < cohort.end; row++) {
    const eligible = canReturn(context, row) && (!among || among(row));
    groups[row - cohort.start] = eligible ? groupAt(columns, row, year) : NO_TRAIT;
  }
  const found = cells.map(() => 0);
  MATCHES.forEach((traitOf, round) => {
    const wanted = new Int32Array(GROUPS.length);
    cells.forEach(({ group, persons }, index) => {
      wanted[traitOf[group]] += persons - found[index];
    });
    if (wanted.every((persons) => persons === 0)) return;
    const traits = traitScratch.take(cohort.size);
    for (let place = 0; place < traits.length; place++)
      traits[place] = groups[place] === NO_TRAIT ? NO_TRAIT : traitOf[groups[place]];
    const chosen = chosenScratch.take(cohort.size);
    const count = pickByTrait(batchOf(context, subkey(key, round)), traits, wanted, chosen);
    const rows = chosen.subarray(0, count).map((position) => cohort.start + position);
    for (const row of rows) {
      const position = row - cohort.start;
      const fits = ({ group, persons }: SampledCell, index: number): boolean =>
        traitOf[group] === traits[position] && found[index] < persons;
      found[cells.findIndex(fits)]++;
      groups[position] = NO_TRAIT;
    }
    picked(rows);
  });
  return found;
}

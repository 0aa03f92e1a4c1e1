import { batchOf, type CohortContext, type Columns, type Key, pickByTrait, subkey } from "../../engine/index.js";
import { GROUPS, isImmigrant, LONGEST_RESIDENCE } from "../../projection/dimensions.js";
import type { SampledCell } from "../population/sampling.js";
import type { emigrationYear, immigrationYear } from "./attributes.js";
import { groupAt, type groupAttributes } from "./groups.js";

type Context = CohortContext<Columns<[...typeof groupAttributes, typeof emigrationYear], [typeof immigrationYear]>>;

const NO_TRAIT = -1;

/** All who move to the country have lived in it before, but for immigrants with no years of residence. */
export function isReturning(group: number): boolean {
  return !isImmigrant(GROUPS[group].background) || GROUPS[group].yearsOfResidence > 0;
}

/** Nobody moves twice in a year, and an immigrant returns only within 30 years (Knudsen 2015, section 3.3.1). */
function canReturn({ columns, year }: Context, row: number): boolean {
  const tooLate = isImmigrant(columns.background[row]) && year - columns.firstImmigrationYear[row] > LONGEST_RESIDENCE;
  return columns.emigrationYear[row] < year && !tooLate;
}

/** The trait that a returner must share with the one wanted: first the very group, and failing that the background. */
const MATCHES: readonly ((group: number) => number)[] = [(group) => group, (group) => GROUPS[group].background];

/** Picks random emigrants of one cohort to fill the cells that are wanted. Gives the number found for each cell. */
export function bringHome(context: Context, key: Key, cells: readonly SampledCell[]): number[] {
  const { cohort, columns, year } = context;
  const groups = new Int32Array(cohort.size);
  for (let row = cohort.start; row < cohort.end; row++) {
    groups[row - cohort.start] = canReturn(context, row) ? groupAt(columns, row, year) : NO_TRAIT;
  }
  const found = cells.map(() => 0);
  MATCHES.forEach((traitOf, round) => {
    const wanted = new Int32Array(GROUPS.length);
    cells.forEach(({ group, persons }, index) => {
      wanted[traitOf(group)] += persons - found[index];
    });
    if (wanted.every((persons) => persons === 0)) return;
    const traits = groups.map((group) => (group === NO_TRAIT ? NO_TRAIT : traitOf(group)));
    const chosen = new Int32Array(cohort.size);
    const count = pickByTrait(batchOf(context, subkey(key, round)), traits, wanted, chosen);
    const rows = chosen.subarray(0, count).map((position) => cohort.start + position);
    for (const row of rows) {
      const position = row - cohort.start;
      const fits = ({ group, persons }: SampledCell, index: number): boolean =>
        traitOf(group) === traits[position] && found[index] < persons;
      found[cells.findIndex(fits)]++;
      groups[position] = NO_TRAIT;
      columns.immigrationYear[row] = year;
    }
    context.move(rows, "resident");
  });
  return found;
}

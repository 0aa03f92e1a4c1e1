import { birthYearOf, type Columns, NOBODY, type Rows, type SerialContext, sexOf } from "../../engine/index.js";
import { COUNTRY_GROUPS, isImmigrant } from "../../projection/dimensions.js";
import type { partner } from "../couples/attributes.js";
import type { background } from "../migration/attributes.js";
import { father } from "./attributes.js";

type Context = Pick<SerialContext<Columns<[typeof partner, typeof background], []>>, "columns" | "people" | "year">;

/** The id of each mother's partner on 1 January, if that is a man who is old enough. */
export function fathersOf({ columns, people, year }: Context, mothers: Rows): Int32Array {
  return mothers.map((row) => {
    const code = people.cohortOf(columns.partner[row]);
    const fits = sexOf(code) === "male" && year - birthYearOf(code) >= (father.link?.olderBy ?? 0);
    return fits ? columns.partner[row] : NOBODY;
  });
}

/** The order in which children are counted as having an immigrant father. */
const [IMMIGRANT, UNKNOWN, NATIVE] = [0, 1, 2];

/**
 * Each child's chance of being counted as born to two immigrants. Among the children of each country group's mothers
 * the chances average the projection's share. They go first to those whose father is an immigrant, then to those whose
 * father is unknown, and to the others only if these are too few.
 */
export function immigrantFatherChances(
  { columns, people }: Context,
  mothers: Rows,
  fathers: Rows,
  shares: readonly number[],
): Float64Array {
  const children = Array.from({ length: COUNTRY_GROUPS + 1 }, (): number[][] => [[], [], []]);
  mothers.forEach((row, child) => {
    if (!isImmigrant(columns.background[row])) return;
    const id = fathers[child];
    const rank = id === NOBODY ? UNKNOWN : isImmigrant(columns.background[people.rowOf(id)]) ? IMMIGRANT : NATIVE;
    children[columns.background[row]][rank].push(child);
  });
  const chances = new Float64Array(mothers.length);
  children.forEach((ranks, group) => {
    let left = shares[group] * ranks.reduce((sum, rank) => sum + rank.length, 0);
    for (const rank of ranks) {
      const counted = Math.min(left, rank.length);
      for (const child of rank) chances[child] = counted / rank.length;
      left -= counted;
    }
  });
  return chances;
}

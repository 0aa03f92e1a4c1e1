import { birthYearOf, NO_ROW, NOBODY, type Rows, sexOf } from "../../engine/index.js";
import { isImmigrant, REST_OF_POPULATION } from "../../projection/dimensions.js";
import type { MotherPool, PoolContext } from "./mother-pool.js";

/**
 * Gives each seeker a mother from the pool, and her partner as father where he fits. Returns how many got one.
 *
 * The oldest go first, so a person's forebears are settled by the person's turn. Whichever of two partners comes last
 * can then refuse any parents who would give the two a parent or grandparent in common, or make one the other's.
 */
export function linkToMothers(context: PoolContext, pool: MotherPool, seekers: Rows): number {
  const { columns, people } = context;
  const bornIn = (row: number): number => birthYearOf(people.cohortOf(columns.id[row]));

  function fatherFor(child: number, woman: number): number {
    const man = columns.partner[woman];
    if (man === NOBODY) return NOBODY;
    const code = people.cohortOf(man);
    if (sexOf(code) !== "male" || bornIn(child) - birthYearOf(code) < pool.motherhood.youngest) return NOBODY;
    const needsImmigrant = columns.background[child] !== REST_OF_POPULATION;
    return needsImmigrant && !isImmigrant(columns.background[people.rowOf(man)]) ? NOBODY : man;
  }

  /** Whether `forebear` is the person `id`, or at most so many generations above. */
  function descends(id: number, forebear: number, generations: number): boolean {
    if (id === forebear) return true;
    const row = generations > 0 ? people.rowOf(id) : NO_ROW;
    if (row === NO_ROW) return false;
    return (
      descends(columns.mother[row], forebear, generations - 1) ||
      descends(columns.father[row], forebear, generations - 1)
    );
  }

  function isKinThrough(parent: number, other: number): boolean {
    if (parent === NOBODY) return false;
    const row = people.rowOf(parent);
    const [grandmother, grandfather] = [columns.mother[row], columns.father[row]];
    return (
      descends(other, parent, 2) ||
      (grandmother !== NOBODY && descends(other, grandmother, 2)) ||
      (grandfather !== NOBODY && descends(other, grandfather, 2))
    );
  }

  function allows(child: number, woman: number): boolean {
    const other = columns.partner[child];
    if (other === NOBODY) return true;
    return !isKinThrough(columns.id[woman], other) && !isKinThrough(fatherFor(child, woman), other);
  }

  let linked = 0;
  for (const [birthYear, rows] of byBirthYear(seekers, bornIn)) {
    for (const child of rows) {
      const woman = pool.take(child, birthYear, allows);
      if (woman === NO_ROW) continue;
      columns.mother[child] = columns.id[woman];
      columns.father[child] ||= fatherFor(child, woman);
      linked++;
    }
  }
  return linked;
}

function byBirthYear(rows: Rows, bornIn: (row: number) => number): [number, number[]][] {
  const lists = new Map<number, number[]>();
  for (const row of rows) {
    const list = lists.get(bornIn(row));
    if (list) list.push(row);
    else lists.set(bornIn(row), [row]);
  }
  return [...lists].sort(([first], [second]) => first - second);
}

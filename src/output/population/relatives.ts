import { birthYearOf, LIVING, NOBODY } from "../../engine/index.js";
import type { Snapshot } from "../../engine/observer.js";
import { columnNameOf } from "../../model/register/layout.js";
import type { Relation } from "./spec.js";

/** The links that each relation is read from, by their attributes' names. */
const LINKS: Readonly<Record<Relation, readonly string[]>> = {
  mother: ["mother"],
  father: ["father"],
  spouse: ["partner", "spouse"],
  marital_spouse: ["spouse"],
  partner: ["partner"],
  co_parent: ["mother", "father"],
  youngest_child: ["mother"],
  head_of_household: ["householdHead"],
};

/** As variables. */
export const linksFor = (relation: Relation): string[] => LINKS[relation].map((name) => columnNameOf({ name }));

/** From the row of a person to the id of a relative, or NOBODY. It holds for as long as the snapshot does. */
export function relativeIn(snapshot: Snapshot, relation: Relation): (row: number) => number {
  const column = (name: string): ArrayLike<number> => snapshot.column(name) ?? [];
  if (relation !== "youngest_child" && relation !== "co_parent") {
    const [first, second = first] = LINKS[relation].map(column);
    return (row) => first[row] || second[row];
  }
  const [ids, mothers, fathers] = ["id", "mother", "father"].map(column);
  const youngest = youngestChildren(snapshot);
  if (relation === "youngest_child") return (row) => youngest[row];
  return (row) => {
    if (youngest[row] === NOBODY) return NOBODY;
    const child = snapshot.people.rowOf(youngest[row]);
    return mothers[child] === ids[row] ? fathers[child] : mothers[child];
  };
}

/** By the parent's row: the youngest living child, and of two born in one year the one with the higher id. */
function youngestChildren({ cohorts, column, people, rowsUsed }: Snapshot): Int32Array {
  const youngest = new Int32Array(rowsUsed);
  const ids = column("id") ?? [];
  for (const parents of [column("mother"), column("father")]) {
    for (const { start, end, birthYear } of parents ? cohorts({ status: LIVING }) : []) {
      for (let row = start; row < end; row++) {
        const parent = people.rowOf(parents?.[row] ?? NOBODY);
        if (parent < 0) continue;
        const later = birthYear - birthYearOf(people.cohortOf(youngest[parent]));
        if (later > 0 || (later === 0 && ids[row] > youngest[parent])) youngest[parent] = ids[row];
      }
    }
  }
  return youngest;
}

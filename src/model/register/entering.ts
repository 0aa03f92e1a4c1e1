import { type Columns, cohortCode, cohortName, type SerialContext, type Status } from "../../engine/index.js";
import { SEXES } from "../../projection/dimensions.js";
import { background, firstImmigrationYear } from "../migration/attributes.js";
import { deathYear } from "../mortality/attributes.js";
import type { Persons } from "./register.js";

/** What `addPersons` writes. */
export const personAttributes = [background, firstImmigrationYear, deathYear] as const;

/** The ids under each code, in the order of the codes. */
export function byCohort(ids: Iterable<number>, codeOf: (id: number) => number): Map<number, Int32Array> {
  const lists = new Map<number, number[]>();
  for (const id of ids) {
    const code = codeOf(id);
    const list = lists.get(code);
    if (list) list.push(id);
    else lists.set(code, [id]);
  }
  return new Map([...lists].sort(([one], [other]) => one - other).map(([code, list]) => [code, Int32Array.from(list)]));
}

/** Brings persons of the register into the model, under the ids that are reserved for them. */
export function addPersons<C extends Columns<[], typeof personAttributes>>(
  context: SerialContext<C>,
  persons: Persons,
  status: Status,
  who: Iterable<number>,
  describe?: (columns: C, start: number, end: number) => void,
): void {
  const codeOf = (id: number): number =>
    cohortCode({ status, sex: SEXES[persons.sex[id]], birthYear: persons.birthYear[id] });
  for (const [code, ids] of byCohort(who, codeOf)) {
    const keys = ids.map((id) => persons.key[id]);
    const fill = (columns: C, start: number): void => {
      ids.forEach((id, index) => {
        columns.background[start + index] = persons.background[id];
        columns.firstImmigrationYear[start + index] = persons.firstImmigrationYear[id];
        if (status === "dead_earlier") columns.deathYear[start + index] = persons.deathYear[id];
      });
      describe?.(columns, start, start + ids.length);
    };
    context.add(cohortName(code), keys, fill, ids);
  }
}

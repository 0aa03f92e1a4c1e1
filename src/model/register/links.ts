import {
  type Attribute,
  type Column,
  type Columns,
  isDead,
  LIVING,
  NO_COHORT,
  NOBODY,
  type SerialContext,
  statusOf,
} from "../../engine/index.js";
import { addPersons, type personAttributes } from "./entering.js";
import type { Persons } from "./register.js";

export type LinkContext = SerialContext<Columns<[], typeof personAttributes>>;

/** The column of an attribute that the step has declared, but that is known only when the model is built. */
export function columnOf({ columns }: { readonly columns: unknown }, { name }: Attribute): Column {
  return (columns as Readonly<Record<string, Column>>)[name];
}

/**
 * Makes a link that was taken from the register lead only to persons in the model. Dead kin whom the link keeps are
 * brought in. A link to someone else outside, who has not yet come or is in a cohort that is left out, is cleared.
 */
export function settleLink(context: LinkContext, persons: Persons, attribute: Attribute): void {
  const { year, people } = context;
  const links = columnOf(context, attribute);
  const keepsDead = attribute.link?.keepsDead;
  const deadKin = new Set<number>();
  for (const { start, end, status } of context.cohorts({ status: LIVING })) {
    for (let row = start; row < end; row++) {
      const other = links[row];
      if (other === NOBODY) continue;
      const code = people.cohortOf(other);
      if (code === NO_COHORT) {
        const died = persons.deathYear[other];
        if (keepsDead && died > 0 && died <= year) deadKin.add(other);
        else links[row] = NOBODY;
      } else if (!keepsDead && (isDead(code) || (status === "abroad" && statusOf(code) !== status))) {
        // Only those abroad can have kept such a link, from the last year in which they had a row.
        links[row] = NOBODY;
      }
    }
  }
  addPersons(context, persons, "dead_earlier", Int32Array.from(deadKin).sort());
}

import { drawWholePersons, RandomOrder, type SerialContext } from "../../engine/index.js";
import { type Family, membersOf } from "./families.js";

export const FAMILY_EMIGRATION = "migration.emigration.family";

/** A family with those of its members who were drawn to leave, each by the person's own probability. */
type Proposed = Family & { readonly named: readonly number[] };

/**
 * Decides which families leave. The deciding members are the dependants or, where there are none, the partners. A
 * family leaves with the share of them that was drawn, so its probability is the mean of theirs, and the expected
 * number of children who leave is just what their own probabilities give.
 *
 * `canLeave` tells whether anyone of a person's sex and age leaves at all; a couple stays if one of the two cannot.
 */
export function chooseFamilies(
  context: Pick<SerialContext, "draw" | "startsOf">,
  proposed: readonly Proposed[],
  canLeave: (row: number) => boolean,
): Family[] {
  // Like families lie side by side, so that the running sum meets the number of each kind within one.
  const families = proposed.toSorted(
    (first, second) => first.dependants.length - second.dependants.length || first.adults.length - second.adults.length,
  );
  const chances = families.map(({ adults, dependants, named }) => {
    if (dependants.length > 0) return named.filter((row) => dependants.includes(row)).length / dependants.length;
    return adults.every(canLeave) ? named.length / adults.length : 0;
  });
  const leaves = drawWholePersons(context, FAMILY_EMIGRATION, chances);
  return families.filter((_, index) => leaves[index]);
}

export const SURPLUS_FAMILIES = "migration.emigration.surplus";

/** Where families alone would exceed the year's total, as when only children are to leave, random ones stay. */
export function withinTotal(context: Pick<SerialContext, "draw">, families: Family[], total: number): Family[] {
  let surplus = families.reduce((sum, family) => sum + membersOf(family).length, 0) - total;
  if (surplus <= 0) return families;
  const order = new RandomOrder(context.draw(SURPLUS_FAMILIES).key, families.length);
  const staying = new Set<Family>();
  for (let next = order.next(); next >= 0; next = order.next()) {
    const size = membersOf(families[next]).length;
    if (size > 2 * surplus) continue;
    staying.add(families[next]);
    surplus -= size;
  }
  return families.filter((family) => !staying.has(family));
}

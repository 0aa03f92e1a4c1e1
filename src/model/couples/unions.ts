/** The changes of a union. Each writes both persons, so it belongs on the main thread, as in an event's `afterwards`. */

import { type Columns, either, NO_ROW, NOBODY, type SerialContext } from "../../engine/index.js";
import { DIVORCED, MARRIED, maritalStatus, partner, SEPARATED, spouse, type unionYear } from "./attributes.js";

/** What a step that ends unions must declare that it writes. */
export const unionAttributes = [partner, spouse, maritalStatus] as const;

type Unions = Pick<SerialContext<Columns<[], typeof unionAttributes>>, "columns" | "people">;

export function moveInTogether(
  columns: Columns<[], [typeof partner, typeof unionYear]>,
  one: number,
  other: number,
  since: number,
): void {
  columns.partner[one] = columns.id[other];
  columns.partner[other] = columns.id[one];
  columns.unionYear[one] = since;
  columns.unionYear[other] = since;
}

/** The person in this row marries the partner. */
export function marry(context: Unions, row: number): void {
  const { columns, people } = context;
  columns.spouse[row] = columns.partner[row];
  columns.spouse[people.rowOf(columns.partner[row])] = columns.id[row];
  setStatusOfSpouses(context, row, MARRIED);
}

/** The person in this row and any partner no longer live together. A marriage stands. */
export function partCouple({ columns, people }: Unions, row: number): void {
  const other = people.rowOf(columns.partner[row]);
  if (other !== NO_ROW) columns.partner[other] = NOBODY;
  columns.partner[row] = NOBODY;
}

/** Ends the union of the person in this row: cohabitants become single, and spouses separated. */
export function endUnion(context: Unions, row: number): void {
  partCouple(context, row);
  if (context.columns.maritalStatus[row] === MARRIED) setStatusOfSpouses(context, row, SEPARATED);
}

/** For the separated. Either may live with someone else by now, and goes on doing so. */
export function divorce(context: Unions, row: number): void {
  setStatusOfSpouses(context, row, DIVORCED);
}

/** Whether a marriage is in force, so that the person cannot marry, and is widowed if the spouse dies. */
export function isWed(status: number): boolean {
  return either(status === MARRIED, status === SEPARATED);
}

function setStatusOfSpouses({ columns, people }: Unions, row: number, status: number): void {
  const other = people.rowOf(columns.spouse[row]);
  if (other !== NO_ROW) columns.maritalStatus[other] = status;
  columns.maritalStatus[row] = status;
}

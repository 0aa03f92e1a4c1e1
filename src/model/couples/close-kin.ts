import { type Columns, type Directory, NO_ROW, NOBODY } from "../../engine/index.js";
import { father, mother } from "../fertility/attributes.js";

export const parentLinks = [mother, father] as const;

interface Pedigree {
  readonly columns: Columns<typeof parentLinks, []>;
  readonly people: Directory;
}

/** Parent and child, or siblings through at least one parent. */
export function areNearestKin({ columns }: Pedigree, one: number, other: number): boolean {
  return isSelfOrParent(columns, one, columns.id[other]) || hasParentAmong(columns, other, one);
}

/** Also grandparent and grandchild, and aunt or uncle and nephew or niece, as far as links reach. Cousins are not. */
export function areCloseKin(pedigree: Pedigree, one: number, other: number): boolean {
  return areNearestKin(pedigree, one, other) || isElderOf(pedigree, one, other) || isElderOf(pedigree, other, one);
}

/** Whether `elder` is the parent or the sibling of a parent of `young`. */
function isElderOf({ columns, people }: Pedigree, elder: number, young: number): boolean {
  const mothersRow = people.rowOf(columns.mother[young]);
  const fathersRow = people.rowOf(columns.father[young]);
  return (
    (mothersRow !== NO_ROW && hasParentAmong(columns, mothersRow, elder)) ||
    (fathersRow !== NO_ROW && hasParentAmong(columns, fathersRow, elder))
  );
}

/** Whether a parent of `child` is `person`, or a parent of `person`. */
function hasParentAmong(columns: Pedigree["columns"], child: number, person: number): boolean {
  return (
    isSelfOrParent(columns, person, columns.mother[child]) || isSelfOrParent(columns, person, columns.father[child])
  );
}

function isSelfOrParent(columns: Pedigree["columns"], row: number, id: number): boolean {
  return id !== NOBODY && (id === columns.id[row] || id === columns.mother[row] || id === columns.father[row]);
}

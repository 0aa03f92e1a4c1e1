/** The codes and variables of docs/couples.md, written out again so that a slip in the model's own shows. */

import type { Person } from "../records/person.js";

export const [UNMARRIED, MARRIED, WIDOWED, DIVORCED, SEPARATED] = [1, 2, 3, 4, 5];

export const UNION_COLUMNS = ["partner", "maritalStatus", "unionYear"] as const;
export const ENTRY_COLUMNS = ["entryYear", "immigrationYear"] as const;

type InUnion = Person<(typeof UNION_COLUMNS)[number]>;

export const isWed = (person: InUnion): boolean => [MARRIED, SEPARATED].includes(person.maritalStatus);
export const isFree = (person: InUnion): boolean => person.partner === 0 && person.maritalStatus !== MARRIED;
export const isEntrant = (person: Person<"entryYear">): boolean => person.entryYear === person.year;

export const union = {
  labels: ["single", "cohabiting", "married"],
  of: (person: Person<"partner" | "maritalStatus">): number =>
    person.partner === 0 ? 0 : person.maritalStatus === MARRIED ? 2 : 1,
};

export const former_union = {
  labels: ["none", "cohabitant", "widowed", "divorced"],
  of({ maritalStatus, unionYear }: InUnion): number {
    if (maritalStatus === WIDOWED) return 2;
    return maritalStatus > WIDOWED ? 3 : Number(unionYear > 0);
  },
};

export const stage = {
  labels: ["cohabiting", "married", "apart", "separated"],
  of({ maritalStatus, partner }: InUnion): number {
    if (maritalStatus === SEPARATED) return 3;
    return maritalStatus !== MARRIED ? 0 : partner === 0 ? 2 : 1;
  },
};

export const duration = { most: 40, of: (person: InUnion): number => person.year - person.unionYear };

export const entry = {
  labels: ["earlier", "base_year", "arrival"],
  of: (person: Person<(typeof ENTRY_COLUMNS)[number]>): number =>
    isEntrant(person) ? 1 + Number(person.immigrationYear === person.year) : 0,
};

export const children = { most: 4, of: (person: Person<"children">): number => person.children };

export const youngest_child = {
  most: 18,
  of: (person: Person<"youngestChildYear">): number => person.year - person.youngestChildYear,
};

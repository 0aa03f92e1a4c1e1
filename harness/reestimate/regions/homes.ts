import type { Change } from "../records/change.js";
import type { Person } from "../records/person.js";
import { cellOf } from "./tables.js";

export type RegionalPerson = Person<"region" | "previousRegion" | "mother" | "householdHead" | "livesWith">;

/** Regions are indices, and -1 is none. */
export interface Member {
  readonly id: number;
  readonly cell: number;
  readonly age: number;
  readonly hasSay: boolean;
  /** A year ago, just before the step, and just after it. */
  readonly lastYear: number;
  readonly before: number;
  readonly after: number;
}

export interface Home {
  readonly head: Member;
  /** The youngest with a say. */
  readonly guide: Member;
  readonly members: readonly Member[];
}

/** The resident households. Without life courses a child under 18 lives with a resident mother, and all others alone. */
export function homesIn({ before, after }: Change, lifeCourses: number): Home[] {
  const headOf = (person: RegionalPerson): number => {
    if (lifeCourses) return person.householdHead;
    const mother = person.age < 18 ? person.linked(person.mother) : undefined;
    return mother?.status === "resident" ? headOf(mother) : person.id;
  };
  const byHead = new Map<number, Member[]>();
  after.visit("resident", (person: RegionalPerson) => {
    const { id, age } = person;
    const head = headOf(person);
    const member = {
      id,
      age,
      cell: cellOf(person),
      hasSay: lifeCourses ? person.livesWith === 0 : head === id,
      lastYear: person.previousRegion - 1,
      before: (before.find<"region">(id)?.region ?? 0) - 1,
      after: person.region - 1,
    };
    if (!byHead.get(head)?.push(member)) byHead.set(head, [member]);
  });
  return [...byHead].map(([id, members]) => {
    const head = members.find((member) => member.id === id) ?? members[0];
    return { head, members, guide: members.find((member) => member.hasSay && member !== head) ?? head };
  });
}

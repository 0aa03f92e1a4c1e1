import type { Change } from "../records/change.js";
import { oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";

export const FAMILY_COLUMNS = ["partner", "livesWith", "mother"] as const;

type Member = Person<(typeof FAMILY_COLUMNS)[number]>;

export const ADULT = 18;

/** The ids of those who migrate together. A child with no adult left has a family with no adults, and cannot move. */
export interface Family {
  readonly adults: number[];
  readonly dependants: number[];
}

function carerOf(person: Member): number {
  if (person.age >= ADULT || person.partner) return 0;
  return person.livesWith || (person.age === 0 ? person.mother : 0);
}

function adultOf(person: Member): Member | undefined {
  if (!carerOf(person)) return person;
  const named = person.linked(carerOf(person));
  const carer = named?.status === "dead" ? named.linked(named.partner) : named;
  return carer?.status === person.status && carer.age > person.age ? adultOf(carer) : undefined;
}

/**
 * The harness's own reading of docs/households.md: each living person's family before the step, but for the single.
 * A family is a chain of ids, from its adults to its dependants, so that there is no object for each.
 */
class Families {
  /** By id: the person's family, numbered from 1, and the next of its members. */
  readonly #familyOf: Int32Array;
  readonly #next: Int32Array;
  /** By family: its first and last member, and how many of them are adults. */
  readonly #first = [0];
  readonly #last = [0];
  readonly #adults = [0];

  constructor({ before }: Change) {
    this.#familyOf = new Int32Array(before.highestId() + 1);
    this.#next = new Int32Array(this.#familyOf.length);
    const join = (person: Member): void => {
      if (person.partner) this.#ofAdult(person);
      if (!carerOf(person)) return;
      const adult = adultOf(person);
      this.#add(adult ? this.#ofAdult(adult) : this.#open(0), person.id);
    };
    before.visit("resident", join);
    before.visit("abroad", join);
  }

  has(id: number): boolean {
    return this.#familyOf[id] > 0;
  }

  *[Symbol.iterator](): Generator<Family> {
    for (let family = 1; family < this.#first.length; family++) {
      const members: number[] = [];
      for (let id = this.#first[family]; id !== 0; id = this.#next[id]) members.push(id);
      yield { adults: members.splice(0, this.#adults[family]), dependants: members };
    }
  }

  #ofAdult(adult: Member): number {
    if (this.has(adult.id)) return this.#familyOf[adult.id];
    const partner = adult.linked(adult.partner);
    const isCouple = partner?.status === adult.status && partner.partner === adult.id && partner.id !== adult.id;
    const family = this.#open(isCouple ? 2 : 1);
    this.#add(family, adult.id);
    if (isCouple) this.#add(family, adult.partner);
    return family;
  }

  #open(adults: number): number {
    this.#first.push(0);
    this.#last.push(0);
    return this.#adults.push(adults) - 1;
  }

  #add(family: number, id: number): void {
    if (this.#first[family] === 0) this.#first[family] = id;
    else this.#next[this.#last[family]] = id;
    this.#last[family] = id;
    this.#familyOf[id] = family;
  }
}

export const familiesIn = oncePerStep((change) => new Families(change));

export const isAlone = ({ id }: Person, change: Change): boolean => !familiesIn(change).has(id);

export const hasMoved = (id: number, { before, after }: Change): boolean => before.cohortOf(id) !== after.cohortOf(id);

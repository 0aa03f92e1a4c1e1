import { birthYearOf, type Columns, NO_ROW, NOBODY, type SerialContext, Stream } from "../../engine/index.js";
import { COUNTRY_GROUPS, isImmigrant, REST_OF_POPULATION } from "../../projection/dimensions.js";
import { maritalStatus, partner, UNMARRIED } from "../couples/attributes.js";
import { father, mother } from "../fertility/attributes.js";
import { background, emigrationYear, firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { entryYear } from "../population/attributes.js";
import type { Motherhood } from "./motherhood.js";

export const parentLinks = [mother, father] as const;
export const poolAttributes = [
  entryYear,
  background,
  firstImmigrationYear,
  immigrationYear,
  emigrationYear,
  partner,
  maritalStatus,
] as const;

export type PoolContext = SerialContext<Columns<typeof poolAttributes, typeof parentLinks>>;

/** A search is bounded, so that the work is linear in the pool. Only the first tries ask for a likely mother. */
const CHOOSY_TRIES = 24;
const TRIES = 32;

/** The women born in the country are one origin, and each country group of immigrants is another. */
const ORIGINS = COUNTRY_GROUPS + 1;

/** The women of one origin who can have a child in one year: their places in the pool, a birth year a list. */
interface Choice {
  readonly lists: readonly (readonly number[])[];
  readonly cumulativeWeights: readonly number[];
}

/** The women who have come in this year, as possible mothers of the entrants. */
export class MotherPool {
  readonly motherhood: Motherhood;
  readonly #columns: PoolContext["columns"];
  readonly #stream: Stream;
  readonly #rows: readonly number[];
  readonly #children: Uint8Array;
  readonly #latestBirth: Int16Array;
  readonly #byYearAndOrigin = new Map<number, number[]>();
  readonly #choices = new Map<number, Choice>();

  constructor(context: PoolContext, rows: readonly number[], motherhood: Motherhood, draw: string) {
    const { columns, people } = context;
    this.motherhood = motherhood;
    this.#columns = columns;
    this.#stream = new Stream(context.draw(draw).key);
    this.#rows = rows;
    this.#children = new Uint8Array(rows.length);
    this.#latestBirth = new Int16Array(rows.length);
    rows.forEach((row, place) => {
      const origin = isImmigrant(columns.background[row]) ? columns.background[row] : REST_OF_POPULATION;
      const cell = birthYearOf(people.cohortOf(columns.id[row])) * ORIGINS + origin;
      const list = this.#byYearAndOrigin.get(cell);
      if (list) list.push(place);
      else this.#byYearAndOrigin.set(cell, [place]);
    });
  }

  /** The row of a mother for this person whom `allows` accepts, or NO_ROW. Children must be asked for oldest first. */
  take(child: number, birthYear: number, allows: (child: number, woman: number) => boolean): number {
    const own = this.#columns.background[child];
    const { lists, cumulativeWeights } = this.#choice(birthYear, own > COUNTRY_GROUPS ? own - COUNTRY_GROUPS : own);
    for (let tries = 0; tries < TRIES && lists.length > 0; tries++) {
      const point = this.#stream.uniform() * cumulativeWeights[lists.length - 1];
      let age = 0;
      while (cumulativeWeights[age] < point) age++;
      const place = lists[age][this.#stream.below(lists[age].length)];
      const woman = this.#rows[place];
      if (this.#latestBirth[place] === birthYear) continue;
      if (tries < CHOOSY_TRIES && !this.#isLikely(place, child, birthYear)) continue;
      if (!allows(child, woman)) continue;
      this.#children[place]++;
      this.#latestBirth[place] = birthYear;
      return woman;
    }
    return NO_ROW;
  }

  #isLikely(place: number, child: number, birthYear: number): boolean {
    const columns = this.#columns;
    const woman = this.#rows[place];
    const { byChildren, neverPartnered } = this.motherhood;
    const single = columns.partner[woman] === NOBODY && columns.maritalStatus[woman] === UNMARRIED;
    const chance = byChildren[Math.min(this.#children[place], byChildren.length - 1)] * (single ? neverPartnered : 1);
    if (this.#stream.uniform() >= chance) return false;
    // A woman who has lived in the model can have had a child unknown to it only while she was away.
    if (columns.emigrationYear[woman] > 0) return birthYear > columns.emigrationYear[woman];
    const came = columns.firstImmigrationYear[woman];
    return isImmigrant(columns.background[child]) ? came >= birthYear : came <= birthYear;
  }

  #choice(birthYear: number, origin: number): Choice {
    const known = this.#choices.get(birthYear * ORIGINS + origin);
    if (known) return known;
    const lists: number[][] = [];
    const cumulativeWeights: number[] = [];
    let sum = 0;
    this.motherhood.byAge.forEach((weight, age) => {
      const list = weight > 0 && this.#byYearAndOrigin.get((birthYear - age) * ORIGINS + origin);
      if (!list) return;
      sum += weight * list.length;
      lists.push(list);
      cumulativeWeights.push(sum);
    });
    this.#choices.set(birthYear * ORIGINS + origin, { lists, cumulativeWeights });
    return { lists, cumulativeWeights };
  }
}

import { isImmigrant } from "../demography/schedule.js";
import { figuresOf, rowsOf } from "../files/behaviour.js";
import { type Change, oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";
import type { Settings } from "../reestimation.js";

/** The harness's own reading of how docs/households.md says that an entrant's mother is found. */

export const ENTRANT_COLUMNS = [
  ...["entryYear", "background", "firstImmigrationYear", "immigrationYear", "emigrationYear"],
  ...["partner", "maritalStatus", "mother", "father", "livesWith"],
] as const;

export type Entrant = Person<(typeof ENTRANT_COLUMNS)[number]>;

const UNMARRIED = 1;
const [CHOOSY_TRIES, LATER_TRIES] = [24, 8];
const PLACES = ["first_child", "second_child", "third_child", "fourth_child", "later_child"];

export interface Motherhood {
  readonly byAge: readonly number[];
  readonly figures: ReadonlyMap<string, number>;
}

export function readMotherhood(settings: Settings): Motherhood {
  const byAge: number[] = [];
  for (const row of rowsOf(settings, "households/entrant-mother-ages.csv"))
    for (let age = row.number("from_age"); age <= row.number("to_age"); age++) byAge[age] = row.number("weight");
  const figures = new Map(Object.entries(figuresOf(settings, "households/entrant-motherhood.csv")));
  return { byAge, figures };
}

export const originOfChild = (background: number): number => (background > 3 ? background - 3 : background);

export interface Woman {
  readonly id: number;
  readonly age: number;
  readonly origin: number;
  readonly isSingle: boolean;
  readonly came: number;
  readonly left: number;
  /** The ages of the children that she has been given so far. */
  readonly children: number[];
}

/** The women who came in the year, for the first time or back. */
export const arrivingWomen = oncePerStep((change: Change): Woman[] => {
  const women: Woman[] = [];
  change.before.visit("resident", (person: Entrant) => {
    const { id, age, background, year } = person;
    if (person.sex !== "female" || (person.entryYear !== year && person.immigrationYear !== year)) return;
    const isSingle = !person.partner && person.maritalStatus === UNMARRIED;
    const [came, left] = [person.firstImmigrationYear, person.emigrationYear];
    women.push({ id, age, origin: isImmigrant(background) ? background : 0, isSingle, came, left, children: [] });
  });
  return women;
});

/** The chance that the mother who is found for a single child has each of the traits. */
export function chancesOf(
  child: Entrant,
  women: readonly Woman[],
  { byAge, figures }: Motherhood,
  traits: readonly ((woman: Woman) => boolean)[],
): number[] {
  const [born, origin] = [child.year - child.age, originOfChild(child.background)];
  const [choosy, later] = [0, 1].map(() => ({ all: 0, byTrait: traits.map(() => 0) }));
  let total = 0;
  for (const woman of women) {
    const weight = woman.origin === origin ? (byAge[woman.age - child.age] ?? 0) : 0;
    total += weight;
    if (weight === 0 || woman.children.includes(child.age)) continue;
    const wasThere = isImmigrant(child.background) ? woman.came >= born : woman.came <= born;
    const accepted =
      Number(woman.left ? born > woman.left : wasThere) *
      (figures.get(PLACES[Math.min(woman.children.length, PLACES.length - 1)]) ?? Number.NaN) *
      (woman.isSingle ? (figures.get("single_unmarried") ?? Number.NaN) : 1);
    choosy.all += weight * accepted;
    later.all += weight;
    traits.forEach((holds, index) => {
      if (!holds(woman)) return;
      choosy.byTrait[index] += weight * accepted;
      later.byTrait[index] += weight;
    });
  }
  const first = 1 - (1 - choosy.all / total) ** CHOOSY_TRIES;
  const second = (1 - first) * (1 - (1 - later.all / total) ** LATER_TRIES);
  return traits.map(
    (_, index) =>
      ((first * choosy.byTrait[index]) / (choosy.all || 1) + (second * later.byTrait[index]) / later.all) /
      (first + second),
  );
}

import { Pool } from "../kinds/pool.js";
import { education } from "../models/education/covariates.js";
import type { Change } from "../records/change.js";
import { declare, type Reestimation } from "../reestimation.js";
import { Rule } from "../rule.js";
import { limitsOf } from "./limits.js";
import { type Adult, MARKET_COLUMNS, type Market, type Name, seekersIn } from "./market.js";

const groupOf = ({ background }: Adult): number => (background === 0 ? 0 : ((background - 1) % 3) + 1);

/** The person and the forebears up to so many generations above. */
function lineOf(person: Adult, generations: number): number[] {
  const above = [person.mother, person.father].flatMap((id) => {
    if (id === 0 || generations === 0) return [];
    const parent = person.linked(id);
    return parent ? lineOf(parent, generations - 1) : [id];
  });
  return [person.id, ...above];
}

function isForbidden(woman: Adult, man: Adult, formerSpouse: number): boolean {
  const meet = (one: Adult, other: Adult): boolean => lineOf(one, 1).some((id) => lineOf(other, 2).includes(id));
  return man.id === formerSpouse || meet(woman, man) || meet(man, woman);
}

/** Lower is better: the group that she sought counts first, then the education, and then the years from the age. */
function rankOf(woman: Adult, man: Adult): number {
  const wrongGroup = (woman.soughtLikeness & 1) !== 0 && groupOf(woman) !== groupOf(man);
  const wrongLevel = (woman.soughtLikeness & 2) !== 0 && education.of(woman) !== education.of(man);
  return (wrongGroup ? 2000 : wrongLevel ? 1000 : 0) + Math.abs(man.age - woman.soughtAge);
}

/** The men who could be chosen, by age and then by group and education, in the order of their rows. */
function menIn({ before, after }: Change, market: Market, youngest: number): Map<number, Adult[]>[] {
  const shelves: Map<number, Adult[]>[] = [];
  before.visit<Name>("resident", (person) => {
    if (person.sex !== "male" || person.age < youngest || !market.canBeChosen(person)) return;
    shelves[person.age] ??= new Map();
    const trait = 10 * groupOf(person) + education.of(person);
    const alike = shelves[person.age].get(trait) ?? [];
    shelves[person.age].set(trait, alike);
    alike.push(after.find<Name>(person.id) as Adult);
  });
  return shelves;
}

/** Who got whom. A man who is still free was free at every woman's turn, so none of them may have preferred him. */
export function pairing(market: Market): Reestimation {
  return declare("matching", { step: market.step, columns: MARKET_COLUMNS }, (settings) => {
    const { youngest_man, age_tolerance } = limitsOf(settings);
    const allowed = new Rule("he was free, is near the drawn age, and is neither close kin nor her former spouse");
    const best = new Rule("no man who is left fits her better");
    const early = new Pool();
    return {
      source: "the documented rules",
      observe(change) {
        const shelves = menIn(change, market, youngest_man);
        const chosen = new Set<number>();
        const left = shelves.map((shelf) => [...shelf.values()].map((men) => men.filter((man) => man.partner === 0)));
        for (const woman of seekersIn(change)) {
          const describe = (): string => change.describe(woman.id);
          const formerSpouse = change.before.find<Name>(woman.id)?.spouse ?? 0;
          const man = woman.linked(woman.partner);
          if (man) {
            chosen.add(man.id);
            const was = change.before.find<Name>(man.id) as Adult;
            const isNear = man.age >= youngest_man && Math.abs(man.age - woman.soughtAge) <= age_tolerance;
            const wasFree = was.status === "resident" && was.sex === "male" && market.canBeChosen(was);
            allowed.check(wasFree && isNear && !isForbidden(woman, man, formerSpouse), describe);
          }
          const rank = man ? rankOf(woman, man) : Infinity;
          const near = left.slice(Math.max(0, woman.soughtAge - age_tolerance), woman.soughtAge + age_tolerance + 1);
          const holdsBetter = (men: readonly Adult[]): boolean =>
            men.length > 0 && rankOf(woman, men[0]) < rank && men.some((one) => !isForbidden(woman, one, formerSpouse));
          best.check(!near.some((shelf) => shelf.some(holdsBetter)), describe);
        }
        for (const men of shelves.flatMap((shelf) => [...shelf.values()])) {
          const places = men.flatMap(({ id }, place) => (chosen.has(id) ? [place] : []));
          // Drawn without replacement, which leaves no chance in a class that is used up.
          if (places.length === men.length) continue;
          const half = men.length >> 1;
          early.add(places.length, places.filter((place) => place < half).length, half / men.length, 0);
        }
      },
      evidence: () => [
        ...allowed.findings(),
        ...best.findings(),
        ...(early.variance > 0 ? [early.test("he is in the first half of the men who are like him")] : []),
      ],
    };
  });
}

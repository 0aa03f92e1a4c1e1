import {
  arrivingWomen,
  chancesOf,
  ENTRANT_COLUMNS,
  type Entrant,
  originOfChild,
  readMotherhood,
  type Woman,
} from "../families/mother-search.js";
import { logit } from "../kinds/logit.js";
import type { LogitModel } from "../kinds/logit-collector.js";
import { NamedPools } from "../kinds/named-pools.js";
import { type Change, oncePerStep } from "../records/change.js";
import { declare, type Reestimation, type Settings } from "../reestimation.js";
import { Rule } from "../rule.js";
import { background } from "./groups.js";

type Model = LogitModel<(typeof ENTRANT_COLUMNS)[number]>;

const STEP = "households.entrant_families";

const seeks = (person: Entrant): boolean => person.entryYear === person.year && person.mother === 0;

/** A logit of this step, whose covariate `entry` needs the job's base year. */
function entrantLogit(draw: string, model: (settings: Settings) => Omit<Model, "step">): Reestimation {
  const declared = { step: STEP, draws: [draw], columns: ENTRANT_COLUMNS };
  return declare("logit", declared, (settings, draws) => {
    const of = ({ year }: Entrant): boolean => year > settings.parameters.base_year;
    const covariates = { background, entry: { labels: ["base_year", "immigration"], of } };
    return logit({ ...model(settings), ...declared, covariates, independence: false }).start(settings, draws);
  });
}

/** With so many fitting women for each who seeks one, a search hardly ever fails, and the link shows the draw. */
const AMPLE = 4;

export const hasMother = entrantLogit("households.entrant_mother", (settings) => {
  const { byAge } = readMotherhood(settings);
  const amplyServed = oncePerStep((change): Set<number> => {
    const [seekers, women] = [new Map<number, number>(), new Map<number, number>()];
    const count = (counts: Map<number, number>, cell: number): unknown => counts.set(cell, (counts.get(cell) ?? 0) + 1);
    change.before.visit("resident", (person: Entrant) => seeks(person) && count(seekers, cellOfChild(person)));
    for (const { age, origin } of arrivingWomen(change)) count(women, cellOf(age, origin));
    const fitting = (cell: number): number =>
      byAge.reduce((sum, weight, age) => sum + (weight > 0 ? (women.get(cell + cellOf(age, 0)) ?? 0) : 0), 0);
    return new Set([...seekers].flatMap(([cell, persons]) => (fitting(cell) >= AMPLE * persons ? [cell] : [])));
  });
  return {
    atRisk: {
      status: "resident",
      who: (person, _, change) => seeks(person) && amplyServed(change).has(cellOfChild(person)),
    },
    outcome: (_, after) => after.mother !== 0,
    coefficients: "households/entrant-mother.csv",
    exactTotals: false,
  };
});

const cellOf = (age: number, origin: number): number => age * 4 + origin;
const cellOfChild = (person: Entrant): number => cellOf(person.age, originOfChild(person.background));

export const atHome = entrantLogit("households.entrant_at_home", () => ({
  atRisk: {
    status: "resident",
    ages: [16, 120],
    who: (before, after) => seeks(before) && after.mother !== 0 && before.partner === 0,
  },
  outcome: (_, after) => after.livesWith === after.mother,
  coefficients: "households/entrant-at-home.csv",
}));

/** Working out a child's chances takes a pass over the women, so only about so many children are tested a year. */
const TESTED = 200;

const TRAITS: Readonly<Record<string, (woman: Woman, childsAge: number) => boolean>> = {
  "the mother was under 25": (woman, childsAge) => woman.age - childsAge < 25,
  "the mother was 35 or more": (woman, childsAge) => woman.age - childsAge >= 35,
  "the mother had no child before": (woman) => woman.children.length === 0,
  "the mother had three or more before": (woman) => woman.children.length >= 3,
  "the mother is single and unmarried": (woman) => woman.isSingle,
};

/** Those who got a mother in the step, as they are after it, in the order in which they got her. */
function linkedIn(change: Change): Entrant[] {
  const ids: number[] = [];
  change.before.visit("resident", (person: Entrant) => seeks(person) && ids.push(person.id));
  const persons = ids.map((id) => change.after.find(id) as Entrant);
  return persons.filter(({ mother }) => mother !== 0).sort((one, other) => other.age - one.age);
}

function withForebears(person: Entrant | undefined, generations: number): number[] {
  if (!person) return [];
  const parents = generations > 0 ? [person.mother, person.father] : [];
  return [person.id, ...parents.flatMap((id) => withForebears(person.linked(id), generations - 1))];
}

export const whichMother = declare(
  "search",
  { step: STEP, draws: ["households.entrant_match"], columns: ENTRANT_COLUMNS },
  (settings) => {
    const motherhood = readMotherhood(settings);
    const pools = new NamedPools();
    const fits = new Rule("a mother came in the year, fits in age and origin, and has one child a year at most");
    const unrelated = new Rule("no link makes partners kin");
    function observe(change: Change): void {
      const women = arrivingWomen(change);
      const byId = new Map(women.map((woman) => [woman.id, woman]));
      const children = linkedIn(change);
      const stride = Math.ceil(children.length / TESTED);
      children.forEach((child, index) => {
        const [mother, age, describe] = [
          byId.get(child.mother),
          child.age,
          (): string => change.after.people.describe(child.id),
        ];
        const isOfOrigin = mother?.origin === originOfChild(child.background);
        fits.check(isOfOrigin && motherhood.byAge[mother.age - age] > 0 && !mother.children.includes(age), describe);
        if (!mother) return;
        if (child.partner) {
          const own = withForebears(child, 2);
          unrelated.check(!withForebears(child.linked(child.partner), 2).some((id) => own.includes(id)), describe);
        } else if (index % stride === 0) {
          const traits = Object.values(TRAITS).map((holds) => (woman: Woman) => holds(woman, age));
          const chances = chancesOf(child, women, motherhood, traits);
          for (const [trait, term] of Object.keys(TRAITS).entries())
            pools.add(term, traits[trait](mother), chances[trait]);
        }
        mother.children.push(age);
      });
    }
    return {
      source: "households/entrant-mother-ages.csv and entrant-motherhood.csv",
      observe,
      evidence: () => [...fits.findings(), ...unrelated.findings(), ...pools.evidence()],
    };
  },
);

import { LIVING } from "../../../src/index.js";
import { children } from "../couples/variables.js";
import { ADULT } from "../families/migrating.js";
import { logit } from "../kinds/logit.js";
import { NamedPools } from "../kinds/named-pools.js";
import { type Change, oncePerStep } from "../records/change.js";
import type { Covariates } from "../records/covariates.js";
import type { Person } from "../records/person.js";
import { declare } from "../reestimation.js";
import { Rule } from "../rule.js";
import { working } from "./benefits/covariates.js";
import { studying } from "./education/covariates.js";
import { background } from "./groups.js";

const HOME_COLUMNS = ["livesWith", "householdHead", "partner", "mother", "father"] as const;
const MOVE_COLUMNS = [
  ...HOME_COLUMNS,
  "studyStatus",
  "working",
  "children",
  "background",
  "firstImmigrationYear",
] as const;

type Member = Person<(typeof HOME_COLUMNS)[number]>;

const HOMES = "households.homes";

const covariates: Covariates<(typeof MOVE_COLUMNS)[number]> = { studying, working, children, background };

const moves = (before: Member, after: Member): boolean => before.livesWith !== after.livesWith;
const isAtHand = (person: Member, other: Member | undefined): other is Member => other?.status === person.status;
const parentsOf = (person: Member): Member[] => [person.mother, person.father].flatMap((id) => person.linked(id) ?? []);
const parentAtHand = (person: Member): Member | undefined => parentsOf(person).find((each) => isAtHand(person, each));

export const leavingHome = logit({
  step: "households.leaving_home",
  columns: MOVE_COLUMNS,
  atRisk: { status: LIVING, ages: [16, 49], who: (person) => person.livesWith !== 0 && person.partner === 0 },
  covariates,
  outcome: (_, after) => after.livesWith === 0,
  affected: moves,
  coefficients: "households/leaving-home.csv",
});

function canReturn(person: Member): boolean {
  const parent = person.livesWith || person.partner ? undefined : parentAtHand(person);
  return parent !== undefined && (person.householdHead === person.id || person.householdHead !== parent.householdHead);
}

export const returningHome = logit({
  step: "households.returning_home",
  columns: MOVE_COLUMNS,
  atRisk: { status: "resident", ages: [ADULT, 39], who: canReturn },
  covariates,
  outcome: (before, after) => after.livesWith === parentAtHand(before)?.id,
  affected: moves,
  coefficients: "households/returning-home.csv",
});

function hasPartedParents(person: Member): boolean {
  const { livesWith, householdHead } = person;
  if (!livesWith || person.partner || (livesWith !== person.mother && livesWith !== person.father)) return false;
  const [carer, other] = [livesWith, person.mother + person.father - livesWith].map((id) => person.linked(id));
  if (!isAtHand(person, carer) || !isAtHand(person, other)) return false;
  return carer.partner !== other.id && householdHead !== 0 && other.householdHead === householdHead;
}

/** Siblings share a random number, so one child of each mother is counted. */
const firstOfSiblings = oncePerStep((change): Set<number> => {
  const byMother = new Map<number, number>();
  const note = (person: Member): unknown => hasPartedParents(person) && byMother.set(person.mother, person.id);
  for (const status of LIVING) change.before.visit(status, note);
  return new Set(byMother.values());
});

export const custody = logit({
  step: HOMES,
  draws: ["households.custody"],
  columns: HOME_COLUMNS,
  atRisk: {
    status: LIVING,
    who: (person, _, change) => person.livesWith !== 0 && firstOfSiblings(change).has(person.id),
  },
  outcome: (_, after) => after.livesWith === after.father,
  coefficients: "households/custody.csv",
});

/** The children who have lost their home, or never had one, and have no parent at hand. */
function orphansIn(change: Change): Member[] {
  const ids: number[] = [];
  const note = (person: Member): void => {
    if (person.age >= (person.livesWith ? ADULT : 16) || person.partner) return;
    if (!isAtHand(person, person.linked(person.livesWith)) && !parentAtHand(person)) ids.push(person.id);
  };
  for (const status of LIVING) change.before.visit(status, note);
  return ids.map((id) => change.before.find(id) as Member);
}

/** By the id of each parent of these children: the parent's children of 18-45. */
function adultChildren(change: Change, orphans: readonly Member[]): Map<number, number[]> {
  const found = new Map(orphans.flatMap(parentsOf).map(({ id }): [number, number[]] => [id, []]));
  const note = (person: Member): void => {
    if (person.age < ADULT || person.age > 45) return;
    found.get(person.mother)?.push(person.id);
    found.get(person.father)?.push(person.id);
  };
  for (const status of LIVING) change.before.visit(status, note);
  return found;
}

/** Tests that a foster parent is any one of the country's adults of 30-59. */
function addFosterParent(pools: NamedPools, change: Change, child: Member, guardian: Member | undefined): void {
  const shareOf = (holds: (sex: string, age: number) => boolean): number =>
    change.before.blocks.reduce((sum, { status, sex, birthYear, size }) => {
      const age = change.year - birthYear;
      return sum + (status === child.status && age >= 30 && age <= 59 && holds(sex, age) ? size : 0);
    }, 0);
  const all = shareOf(() => true);
  pools.add("the foster parent is a woman", guardian?.sex === "female", shareOf((sex) => sex === "female") / all);
  pools.add("the foster parent is under 45", (guardian?.age ?? 45) < 45, shareOf((_, age) => age < 45) / all);
}

export const guardians = declare(
  "search",
  { step: HOMES, draws: ["households.foster_home"], columns: HOME_COLUMNS },
  () => {
    const pools = new NamedPools();
    const kinFirst = new Rule("an orphan goes to a step-parent, or else a grandparent, or else an adult sibling");
    function observe(change: Change): void {
      const orphans = orphansIn(change);
      const siblings = adultChildren(change, orphans);
      const mothers = new Set<number>();
      for (const child of orphans) {
        const guardian = child.linked((change.after.find(child.id) as Member).livesWith);
        const parents = parentsOf(child);
        const circles = [
          [child.linked(child.livesWith)?.partner ?? 0],
          parents.flatMap(({ mother, father }) => [mother, father]),
          parents.flatMap(({ id }) => siblings.get(id) ?? []),
        ];
        const canCare = (other: Member | undefined): boolean => isAtHand(child, other) && other.age >= ADULT;
        const nearest = circles.find((ids) => ids.some((id) => canCare(child.linked(id))));
        if (nearest) kinFirst.check(nearest.includes(guardian?.id ?? -1), () => change.after.people.describe(child.id));
        else if (!mothers.has(child.mother)) addFosterParent(pools, change, child, guardian);
        if (child.mother) mothers.add(child.mother);
      }
    }
    return { source: "the documented rules", observe, evidence: () => [...kinFirst.findings(), ...pools.evidence()] };
  },
);

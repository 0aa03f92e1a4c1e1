import type { Sex } from "../../../../src/index.js";
import type { Evidence } from "../../evidence.js";
import { readCoefficients } from "../../files/coefficients.js";
import { TermIndex } from "../../files/term-index.js";
import { NamedPools } from "../../kinds/named-pools.js";
import { Patterns } from "../../records/covariates.js";
import { type Collector, declare, type Reestimation, type Settings } from "../../reestimation.js";
import { COLUMNS, covariatesUnder, DECISIONS, mustDraw, type Name, type Senior } from "./decisions.js";
import { type Law, lawOf } from "./law.js";

/** One course that a person's past may have taken, and its probability. */
type Course = readonly [Senior, number];
type Chance = (decision: number, sex: Sex, person: Senior) => number;

function chanceOf(settings: Settings, law: Law): Chance {
  const covariates = covariatesUnder(law);
  const patterns = new Patterns(covariates);
  const indices = DECISIONS.map(({ name }) => {
    const { coefficients } = readCoefficients(`retirement/${name}.csv`, settings, patterns);
    const logOdds = (holding: number[]): number => holding.reduce((sum, row) => sum + coefficients[row].value, 0);
    const terms = coefficients.map(({ term }) => term);
    return new TermIndex(terms, patterns, (holding) => 1 / (1 + Math.exp(-logOdds(holding))));
  });
  const readers = Object.values(covariates).map(({ of }) => of as (person: Senior) => number | boolean);
  return (decision, sex, person) =>
    indices[decision].forCohort(person.year, sex, person.age)(patterns.patternOf(readers.map((of) => +of(person))));
}

/** Takes every possible course through a year. Courses that have come to the same state are merged. */
function aYearOn(courses: readonly Course[], age: number, sex: Sex, law: Law, chance: Chance): Course[] {
  let open = courses.map(([was, probability]): Course => {
    const person = { ...was, age, year: was.year - was.age + age };
    if (mustDraw(person, law)) person.oldAgePensionYear = person.year;
    if (age >= law.lastStop) person.retirementYear ||= person.year;
    return [person, probability];
  });
  DECISIONS.forEach(({ column, isOpen }, decision) => {
    open = open.flatMap(([person, probability]): Course[] => {
      if (!isOpen(person, law)) return [[person, probability]];
      const taken = { ...person, [column]: person.year };
      if (column === "earlyRetirementYear") taken.retirementYear = person.year;
      const share = chance(decision, sex, person);
      return [
        [taken, probability * share],
        [person, probability * (1 - share)],
      ];
    });
  });
  const merged = new Map<string, Course>();
  for (const [person, probability] of open) {
    const state = DECISIONS.map(({ column }) => person[column] > 0).join();
    merged.set(state, [person, probability + (merged.get(state)?.[1] ?? 0)]);
  }
  return [...merged.values()];
}

function collector(settings: Settings): Collector {
  const law = lawOf(settings);
  const chance = chanceOf(settings, law);
  const pools = new NamedPools();
  return {
    source: DECISIONS.map(({ name }) => `retirement/${name}.csv`).join(", "),
    observe({ before, after }) {
      const kinds = new Map<string, { sex: Sex; start: Senior; ends: number[][] }>();
      before.visit<Name>("resident", (person) => {
        const { sex, age, year, status } = person;
        const now = age >= law.youngest && after.find<Name>(person.id);
        if (!now) return;
        const own = Object.fromEntries(COLUMNS.map((name) => [name, person[name]])) as Record<Name, number>;
        const start = { ...own, firstImmigrationYear: 0, age, year, status };
        const key = `${sex} ${Object.values(start)}`;
        const kind = kinds.get(key) ?? { sex, start, ends: [] };
        kind.ends.push(DECISIONS.map(({ column }) => now[column]));
        kinds.set(key, kind);
      });
      for (const { sex, start, ends } of kinds.values()) {
        let courses: Course[] = [[start, 1]];
        for (let age = law.youngest; age <= Math.min(start.age, law.lastStop); age++) {
          courses = aYearOn(courses, age, sex, law, chance);
          const { year } = courses[0][0];
          DECISIONS.forEach(({ name, column }, index) => {
            const probability = courses.reduce((sum, [person, share]) => sum + (person[column] > 0 ? share : 0), 0);
            const events = ends.filter((years) => years[index] > 0 && years[index] <= year).length;
            pools.of(`${name} by the age of ${age}`).add(ends.length, events, Math.min(1, probability), 0);
          });
        }
      }
    },
    evidence: () =>
      pools.entries().flatMap(([term, pool]): Evidence[] => {
        if (pool.variance > CERTAIN) return [pool.test(term)];
        const asItMust = pool.events === Math.round(pool.expected);
        return asItMust ? [] : [{ term, verdict: "fail", note: `${pool.events} of ${pool.trials} had it` }];
      }),
  };
}

/** A pool whose variance is below this left nothing to chance. */
const CERTAIN = 1e-6;

/** The base year's past, against the share that should have taken each decision by each age. */
export const startingPast: Reestimation = declare("shares", { step: "retirement.start", columns: COLUMNS }, collector);

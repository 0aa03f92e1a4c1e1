/** The re-estimations of migration that a model with families and one without have in common. */

import { countsOf, demographicCounts, demographicRates, readingsOf } from "../demography/readings.js";
import {
  BACKGROUNDS,
  backgroundOf,
  cellOf,
  groupOf,
  IMMIGRANTS,
  isImmigrant,
  LONGEST_RESIDENCE,
  residenceOf,
  Stock,
} from "../demography/schedule.js";
import { documentedRule } from "../kinds/documented-rule.js";
import { type Counts, headcount } from "../kinds/headcount.js";
import { logit } from "../kinds/logit.js";
import { rateTable } from "../kinds/rate-table.js";
import { background, GROUP_COLUMNS, GROUP_COVARIATES, yearsOfResidence } from "../models/groups.js";
import type { Change } from "../records/change.js";
import { NO_YES } from "../records/covariates.js";
import type { Person } from "../records/person.js";
import type { Reestimation, Settings } from "../reestimation.js";

export const EMIGRATION = "migration.emigration";
export const IMMIGRATION = "migration.immigration";
const RETURN_COLUMNS = [...GROUP_COLUMNS, "emigrationYear"] as const;

type Migrant = Person<(typeof RETURN_COLUMNS)[number]>;

const moves = (before: Person, after: Person): boolean => after.status !== before.status;
const isFirstTime = (person: Migrant): boolean => isImmigrant(person.background) && yearsOfResidence(person) === 0;
const canReturn = (person: Migrant): boolean =>
  person.emigrationYear < person.year && yearsOfResidence(person) <= LONGEST_RESIDENCE;

export const individualEmigration = rateTable({
  step: EMIGRATION,
  columns: GROUP_COLUMNS,
  atRisk: { status: "resident" },
  covariates: GROUP_COVARIATES,
  outcome: (_, after) => after.status === "abroad",
  affected: moves,
  rates: demographicRates((demography) => ({
    ...demography.migration(),
    probability: ({ year, sex, age, levels: [background, residence] }) =>
      demography.projected(year)?.emigration(groupOf(background, residence), cellOf(sex, age)) ?? Number.NaN,
    target: ({ year, sex, age }) => demography.projected(year)?.emigrationTarget[cellOf(sex, age)] ?? Number.NaN,
  })),
  alignment: "emigration",
});

const arrivalCounts = demographicCounts((demography) => ({
  ...demography.migration(),
  groups: [
    `background=${BACKGROUNDS[0]}`,
    ...IMMIGRANTS.flatMap((code) => NO_YES.map((label) => `background=${BACKGROUNDS[code]} & first_time=${label}`)),
  ],
  of: (year) =>
    countsOf(demography.projected(year)?.arrivals ?? new Stock(), (group) => [
      backgroundOf(group),
      Number(isImmigrant(backgroundOf(group)) && residenceOf(group) === 0),
    ]),
}));

/** A returner may have other years of residence than were asked for, so only first arrivals are told from the rest. */
export function arrivals(adapt = (counts: Counts): Counts => counts): Reestimation {
  return headcount({
    step: IMMIGRATION,
    columns: RETURN_COLUMNS,
    covariates: { background, first_time: { labels: NO_YES, of: isFirstTime } },
    counts: (settings: Settings) => adapt(arrivalCounts(settings)),
  });
}

/** The emigrants who can come home on their own, and the columns that it takes to tell. */
export interface Among {
  readonly columns: readonly string[];
  has(person: Person, change: Change): boolean;
}

/** Among emigrants who are alike in all that is asked for, each who can return is as likely to as any other. */
export const returns = (among: Among): Reestimation =>
  logit({
    step: IMMIGRATION,
    draws: ["migration.return"],
    columns: [...RETURN_COLUMNS, ...(among.columns as [])],
    atRisk: { status: "abroad", who: (person, _, change) => among.has(person, change) },
    covariates: {
      ...GROUP_COVARIATES,
      can_return: { labels: NO_YES, of: canReturn },
      years_abroad: { most: 10, of: (person) => person.year - person.emigrationYear },
      odd_id: { labels: NO_YES, of: (person) => person.id % 2 },
    },
    outcome: (_, after) => after.status === "resident",
    affected: (before, after) => before.status !== "abroad" && moves(before, after),
    coefficients: { "can_return=no": -Infinity, "years_abroad=1-2": 0, "years_abroad=10+": 0, "odd_id=yes": 0 },
    alignment: { strata: ["sex", "age", "background", "years_of_residence"] },
    independence: false,
  });

export const madeOnlyIfNeeded = (among: Among): Reestimation =>
  documentedRule({
    step: IMMIGRATION,
    name: "migration.return, shortfall",
    columns: [...RETURN_COLUMNS, ...among.columns],
    term: "a returner is made anew only if no emigrant fits, and has years of residence that the files give",
    check(change, rule, settings) {
      const kindOf = ({ sex, age, background }: Migrant): number => cellOf(sex, age) * BACKGROUNDS.length + background;
      const available = new Set<number>();
      change.after.visit("abroad", (person: Migrant) => {
        if (canReturn(person) && among.has(person, change)) available.add(kindOf(person));
      });
      const arrivals = readingsOf(settings)[0].projected(change.year)?.arrivals;
      for (const person of change.newResidents<(typeof RETURN_COLUMNS)[number]>()) {
        if (isFirstTime(person) || change.before.find(person.id)) continue;
        const isAskedFor = arrivals?.has(groupOf(person.background, yearsOfResidence(person))) ?? false;
        const describe = (): string => change.describe(person.id);
        rule.check(isAskedFor && !available.has(kindOf(person)), describe);
      }
    },
  });

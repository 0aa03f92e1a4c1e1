import { demographicRates } from "../demography/readings.js";
import { BACKGROUNDS, bornTo, cellOf, groupOf, IMMIGRANTS, REST_OF_POPULATION } from "../demography/schedule.js";
import { rateTable } from "../kinds/rate-table.js";
import { type Change, oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";
import { GROUP_COLUMNS, GROUP_COVARIATES } from "./groups.js";

const STEP = "fertility.births";
const NEWBORN = { status: "resident", newcomers: true } as const;

/** By the row before the step, the number of newborns whose mother that person is. */
const newbornsByRow = oncePerStep((change) => {
  const newborns = new Uint8Array(change.before.rows);
  for (const { mother } of change.newResidents<"mother">()) newborns[change.before.rowOf(mother)]++;
  return newborns;
});

const childrenBorn = (person: Person, _: Person, change: Change): number => newbornsByRow(change)[person.atRow];

export const births = rateTable({
  step: STEP,
  columns: [...GROUP_COLUMNS, "mother"],
  atRisk: { status: "resident", sex: "female" },
  covariates: GROUP_COVARIATES,
  outcome: childrenBorn,
  affected: (before, after, change) => childrenBorn(before, after, change) > 0,
  rates: demographicRates((demography) => ({
    ...demography.fertility(),
    probability: ({ year, sex, age, levels: [background, residence] }) =>
      demography.projected(year)?.births(groupOf(background, residence))[cellOf(sex, age)] ?? Number.NaN,
    target: ({ year, sex, age }) => demography.projected(year)?.birthTarget[cellOf(sex, age)] ?? Number.NaN,
  })),
  alignment: "fertility",
});

export const boy = rateTable({
  step: STEP,
  draws: ["fertility.boy"],
  atRisk: NEWBORN,
  outcome: (child) => (child.age === 0 ? child.sex === "male" : Number.NaN),
  rates: demographicRates((demography) => {
    const { grouping, of } = demography.fertility();
    return {
      source: "the share of boys",
      grouping: { ...grouping, ages: [] },
      probability: ({ year }) => of(year).boyShare,
    };
  }),
  byCohort: false,
});

const mothersBackground = (child: Person<"mother" | "background">): number =>
  child.linked(child.mother)?.background ?? Number.NaN;

/** The child of two immigrants takes its mother's country group, and any other is of the rest of the population. */
export const immigrantFather = rateTable({
  step: STEP,
  draws: ["fertility.immigrant_father"],
  columns: ["mother", "background"],
  atRisk: NEWBORN,
  covariates: { mother: { labels: BACKGROUNDS, of: mothersBackground } },
  outcome: (child) => [REST_OF_POPULATION, bornTo(mothersBackground(child))].indexOf(child.background),
  rates: demographicRates((demography) => ({
    source: "settings.csv",
    groups: IMMIGRANTS.map((background) => `mother=${BACKGROUNDS[background]}`),
    probability: ({ levels: [mother] }) => demography.fatherShares()[mother],
  })),
  byCohort: false,
});

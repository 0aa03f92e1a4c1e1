import { groupFertility } from "../couples/group-fertility.js";
import { children, UNION_COLUMNS, union, youngest_child } from "../couples/variables.js";
import { demographicRates } from "../demography/readings.js";
import { BACKGROUNDS, bornTo, cellOf, groupOf, IMMIGRANTS, REST_OF_POPULATION } from "../demography/schedule.js";
import { documentedRule } from "../kinds/documented-rule.js";
import { logit } from "../kinds/logit.js";
import { type RateModel, rateTable } from "../kinds/rate-table.js";
import { type Change, oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";
import { onlyWithLifeCourses } from "../reestimation.js";
import { studying } from "./education/covariates.js";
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

const givesBirth = (person: Person, after: Person, change: Change): boolean => childrenBorn(person, after, change) > 0;

const WOMEN = {
  step: STEP,
  atRisk: { status: "resident", sex: "female" },
  outcome: childrenBorn,
} as const;

const BY_GROUP: RateModel<(typeof GROUP_COLUMNS)[number] | "mother"> = {
  ...WOMEN,
  columns: [...GROUP_COLUMNS, "mother"],
  covariates: GROUP_COVARIATES,
  affected: givesBirth,
  rates: demographicRates((demography) => ({
    ...demography.fertility(),
    probability: ({ year, sex, age, levels: [background, residence] }) =>
      demography.projected(year)?.births(groupOf(background, residence))[cellOf(sex, age)] ?? Number.NaN,
    target: ({ year, sex, age }) => demography.projected(year)?.birthTarget[cellOf(sex, age)] ?? Number.NaN,
  })),
  alignment: "fertility",
};

export const births = onlyWithLifeCourses(0, rateTable(BY_GROUP));

/** With life courses the table gives only each cohort's level. */
export const birthLevels = onlyWithLifeCourses(
  1,
  rateTable({
    ...WOMEN,
    columns: ["mother"],
    affected: givesBirth,
    rates: demographicRates((demography) => ({
      ...demography.fertility(),
      groups: [],
      probability: ({ year, sex, age }) => demography.projected(year)?.birthTarget[cellOf(sex, age)] ?? Number.NaN,
    })),
    alignment: "fertility",
    targetsOnly: true,
  }),
);

const BY_FAMILY = {
  ...WOMEN,
  coefficients: "fertility/births.csv",
  columns: [...GROUP_COLUMNS, ...UNION_COLUMNS, "mother", "children", "youngestChildYear", "studyStatus"],
  covariates: { ...GROUP_COVARIATES, union, children, youngest_child, studying },
} as const;

export const birthsByGroup = onlyWithLifeCourses(1, groupFertility({ ...BY_FAMILY, name: `${STEP} by group` }));

/** Women who share the projection's probability differ by their odds ratios alone, in any year. */
export const birthsByFamily = onlyWithLifeCourses(
  1,
  logit({
    ...BY_FAMILY,
    name: `${STEP} by family`,
    alignment: { strata: ["age", "background", "years_of_residence"] },
    exactTotals: false,
  }),
);

export const fathers = onlyWithLifeCourses(
  1,
  documentedRule({
    step: STEP,
    name: `${STEP} fathers`,
    term: "the father is the mother's partner",
    columns: ["mother", "father", "partner"],
    check(change, rule) {
      for (const child of change.newResidents<"mother" | "father" | "partner">()) {
        const man = child.linked(child.linked(child.mother)?.partner ?? 0);
        const expected = man?.sex === "male" && man.age >= 10 ? man.id : 0;
        rule.check(child.father === expected, () => change.after.people.describe(child.id));
      }
    },
  }),
);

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

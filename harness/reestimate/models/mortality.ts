import { children, UNION_COLUMNS, union } from "../couples/variables.js";
import type { Component } from "../demography/demography.js";
import { demographicRates } from "../demography/readings.js";
import { cellOf, type Schedule } from "../demography/schedule.js";
import { periodOf } from "../kinds/alignment.js";
import { logit } from "../kinds/logit.js";
import { type Rates, rateTable } from "../kinds/rate-table.js";
import type { Person } from "../records/person.js";
import { onlyWithLifeCourses, type Settings } from "../reestimation.js";
import { ever_disabled } from "./benefits/covariates.js";
import { education } from "./education/covariates.js";

const dies = (_: Person, after: Person): boolean => after.status === "dead";

/** With cumulative mortality each life is decided on its own, so a year's deaths vary as with independent draws. */
const unlessCumulative = ({ parameters }: Settings): boolean => !parameters.draw_cumulative_mortality;

function bySexAndAge({ source, grouping, of }: Component<Schedule>): Rates {
  return { source, grouping, probability: ({ year, sex, age }) => of(year)[cellOf(sex, age)] };
}

const RESIDENTS = { step: "mortality.deaths", atRisk: { status: "resident" }, outcome: dies } as const;

const BY_TABLE = {
  ...RESIDENTS,
  affected: dies,
  exactTotals: unlessCumulative,
  rates: demographicRates((demography) => bySexAndAge(demography.deaths())),
};

export const deaths = onlyWithLifeCourses(0, rateTable({ ...BY_TABLE, alignment: "mortality" }));

/** With life courses a cohort has the table's average in every year, unless `adjustment_mortality` moves it. */
export const deathLevels = onlyWithLifeCourses(
  1,
  rateTable({
    ...BY_TABLE,
    alignment(settings) {
      const period = periodOf("mortality", settings);
      return period.laterShifts ? period : { lastYear: Infinity };
    },
    targetsOnly: true,
  }),
);

export const deathsByTraits = onlyWithLifeCourses(
  1,
  logit({
    ...RESIDENTS,
    name: "mortality.deaths by traits",
    coefficients: "mortality/deaths.csv",
    columns: [...UNION_COLUMNS, "completedEducation", "everDisabled", "children", "parentsLongevity"],
    covariates: {
      education,
      union,
      children,
      ever_disabled,
      parents_longevity: {
        labels: ["unknown", "very_short", "short", "average", "long", "very_long"],
        of: (person) => person.parentsLongevity,
      },
    },
    alignment: { strata: ["sex", "age"] },
    exactTotals: false,
  }),
);

export const deathsAbroad = rateTable({
  step: "mortality.deaths_abroad",
  atRisk: { status: "abroad" },
  outcome: dies,
  affected: dies,
  exactTotals: unlessCumulative,
  rates: demographicRates((demography) => bySexAndAge(demography.deathsAbroad())),
});

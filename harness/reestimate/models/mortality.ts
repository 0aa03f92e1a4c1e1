import type { Component } from "../demography/demography.js";
import { demographicRates } from "../demography/readings.js";
import { cellOf, type Schedule } from "../demography/schedule.js";
import { type Rates, rateTable } from "../kinds/rate-table.js";
import type { Person } from "../records/person.js";

const dies = (_: Person, after: Person): boolean => after.status === "dead";

function bySexAndAge({ source, grouping, of }: Component<Schedule>): Rates {
  return { source, grouping, probability: ({ year, sex, age }) => of(year)[cellOf(sex, age)] };
}

export const deaths = rateTable({
  step: "mortality.deaths",
  atRisk: { status: "resident" },
  outcome: dies,
  affected: dies,
  rates: demographicRates((demography) => bySexAndAge(demography.deaths())),
  alignment: "mortality",
});

export const deathsAbroad = rateTable({
  step: "mortality.deaths_abroad",
  atRisk: { status: "abroad" },
  outcome: dies,
  affected: dies,
  rates: demographicRates((demography) => bySexAndAge(demography.deathsAbroad())),
});

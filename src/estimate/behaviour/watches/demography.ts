import { mother } from "../../../model/fertility/attributes.js";
import { groupAt } from "../../../model/migration/groups.js";
import { DEMOGRAPHY } from "../../../model/register/layout.js";
import type { Register } from "../../../model/register/register.js";
import { AGES, OLDEST_AGE } from "../../../projection/dimensions.js";
import { bySexAndAge, type Watch } from "../watch.js";

/** The projection sets the level of both, so each group that it has a probability for is a stratum. */
export function demographyWatches({ persons, events }: Register, baseYear: number): Watch[] {
  let mothers = { year: 0, ids: new Set<number>() };
  function mothersIn(year: number): ReadonlySet<number> {
    if (mothers.year !== year)
      mothers = { year, ids: new Set(events[year - baseYear].births.map((id) => persons.parents[mother.name][id])) };
    return mothers.ids;
  }
  return [
    {
      files: ["mortality/deaths.csv"],
      theme: DEMOGRAPHY,
      cohorts: { ages: [0, OLDEST_AGE - 1] },
      relative: true,
      stratum: bySexAndAge,
      outcome: ({ now, year }, row) => Number(persons.deathYear[now.id[row]] === year),
    },
    {
      files: ["fertility/births.csv"],
      theme: DEMOGRAPHY,
      cohorts: { sex: "female", ages: [15, 49] },
      relative: true,
      stratum: ({ now, year, cohort }, row) => groupAt(now, row, year) * AGES + cohort.age,
      outcome: ({ now, year }, row) => Number(mothersIn(year).has(now.id[row])),
    },
  ];
}

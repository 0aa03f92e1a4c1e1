import type { Stock } from "../projection/assumptions.js";
import type { ProjectedYear } from "../projection/befinn.js";
import {
  AGES,
  BACKGROUNDS,
  GROUPS,
  isImmigrant,
  OLDEST_AGE,
  SEX_AGES,
  SEXES,
  sexAge,
} from "../projection/dimensions.js";
import { total } from "../projection/sums.js";
import { type RecordRow, roundedPersons, type TableLayout } from "./result-table.js";

/** The tables that the projection and the simulation both give, in the same layout. */
export const DEMOGRAPHIC_TABLES = {
  population: { title: "Residents on 31 December", columns: ["year", "sex", "age", "persons"] },
  vital_statistics: {
    title: "Residents on 31 December, and the year's events",
    columns: ["year", "population", "births", "deaths", "immigrations", "emigrations"],
  },
  events_by_age: {
    title: "Events by age at the end of the year, and births by the mother's",
    columns: ["year", "sex", "age", "births", "deaths", "immigrations", "emigrations"],
  },
  population_by_background: {
    title: "Residents on 31 December by immigrant category and country group",
    columns: ["year", "sex", "age", "background", "persons"],
  },
  immigrants_by_residence: {
    title: "Immigrants on 31 December by years since their first immigration, 30 or more together",
    columns: ["year", "background", "years_of_residence", "persons"],
  },
} as const satisfies Record<string, TableLayout>;

/** One year's stock and flows, by sex and age, in a sample or in the whole population. */
export type YearFigures = Omit<ProjectedYear, "assumptions" | "atRisk">;

export function recordMainTables(record: RecordRow, figures: YearFigures, sampleSize: number): void {
  const { year, population, births, deaths, immigrations, emigrations } = figures;
  for (const sex of SEXES) {
    for (let age = 0; age < OLDEST_AGE; age++) {
      record("population", [year, sex, age, roundedPersons(population[sexAge(sex, age)] / sampleSize)]);
    }
  }
  const totals = [population, births, deaths, immigrations, emigrations].map(total);
  record("vital_statistics", [year, ...totals.map((persons) => roundedPersons(persons / sampleSize))]);
}

/** The detailed tables. They leave out the rows that hold nobody. */
export function recordExtraTables(record: RecordRow, figures: YearFigures, stock: Stock, sampleSize: number): void {
  const { year, births, deaths, immigrations, emigrations } = figures;
  const recordUnlessEmpty = (table: string, labels: readonly (string | number)[], values: readonly number[]): void => {
    const persons = values.map((value) => roundedPersons(value / sampleSize));
    if (persons.some((value) => value > 0)) record(table, [year, ...labels, ...persons]);
  };
  const byBackground = BACKGROUNDS.map(() => new Float64Array(SEX_AGES));
  GROUPS.forEach(({ background, yearsOfResidence }, group) => {
    const persons = stock[group];
    if (!persons) return;
    for (let cell = 0; cell < SEX_AGES; cell++) byBackground[background][cell] += persons[cell];
    if (isImmigrant(background)) {
      recordUnlessEmpty("immigrants_by_residence", [BACKGROUNDS[background], yearsOfResidence], [total(persons)]);
    }
  });
  for (const sex of SEXES) {
    for (let age = 0; age < AGES; age++) {
      const cell = sexAge(sex, age);
      const events = [sex === "female" ? births[age] : 0, deaths[cell], immigrations[cell], emigrations[cell]];
      recordUnlessEmpty("events_by_age", [sex, age], events);
      BACKGROUNDS.forEach((label, background) => {
        recordUnlessEmpty("population_by_background", [sex, age, label], [byBackground[background][cell]]);
      });
    }
  }
}

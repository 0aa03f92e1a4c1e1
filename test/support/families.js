import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineStep, entrantKeys } from "../../dist/src/index.js";
import { readTable } from "../../dist/src/io/table.js";
import { BUNDLED_BEHAVIOUR } from "../../dist/src/job/bundled.js";
import { ParameterFiles } from "../../dist/src/model/coefficients/parameter-files.js";
import * as couples from "../../dist/src/model/couples/attributes.js";
import { everDisabled } from "../../dist/src/model/disability/attributes.js";
import { completedEducation, studyStatus } from "../../dist/src/model/education/attributes.js";
import * as fertility from "../../dist/src/model/fertility/attributes.js";
import * as migration from "../../dist/src/model/migration/attributes.js";
import { deathYear, parentsLongevity } from "../../dist/src/model/mortality/attributes.js";
import { entryYear } from "../../dist/src/model/population/attributes.js";
import { runToy } from "./toy.js";

export const attributes = [
  ...[couples, fertility, migration].flatMap((module) => Object.values(module).filter((value) => value.type)),
  ...[everDisabled, completedEducation, studyStatus, deathYear, parentsLongevity, entryYear],
];

const bundled = Object.fromEntries(
  ["couples", "fertility", "mortality"].flatMap((folder) =>
    readdirSync(join(BUNDLED_BEHAVIOUR, folder)).map((name) => [
      `${folder}/${name}`,
      readTable(join(BUNDLED_BEHAVIOUR, folder, name)),
    ]),
  ),
);

/** The bundled files, with some replaced by lines of cells under the same columns. */
export function filesWith(changes = {}) {
  const replaced = Object.entries(changes).map(([path, lines]) => {
    const rows = lines.map((line, index) => ({ line: index + 2, cells: [...line.split(","), "assumed"] }));
    return [path, { ...bundled[path], file: path, rows }];
  });
  return new ParameterFiles({ ...bundled, ...Object.fromEntries(replaced) });
}

/** Persons by their age in the base year, 2000. They get the ids 1, 2, ... in order; `count` makes many alike. */
export const woman = (age, more = {}) => ({ sex: "female", age, ...more });
export const man = (age, more = {}) => ({ sex: "male", age, ...more });

/** A step that adds these persons. Categories may be given by label. */
export function adding(persons, name = "population.start") {
  return defineStep({
    name,
    writes: attributes,
    run(driver) {
      persons.forEach(({ sex, age, status = "resident", count = 1, ...values }, index) => {
        const cohort = { status, sex, birthYear: driver.year - age };
        driver.add(cohort, entrantKeys([driver.year, index], count), (columns, first) => {
          for (const [name, value] of Object.entries(values)) {
            const { categories } = attributes.find((attribute) => attribute.name === name);
            columns[name].fill(typeof value === "string" ? categories.indexOf(value) : value, first, first + count);
          }
        });
      });
    },
  });
}

/** A step that gives the persons with these ids another status, and sets the year of the death or the move. */
export function moving(moves, name = "moves") {
  const dates = { dead: "deathYear", abroad: "emigrationYear", resident: "immigrationYear" };
  return defineStep({
    name,
    writes: attributes,
    passes: {
      move({ rows, columns, year, move }) {
        for (const [status, date] of Object.entries(dates)) {
          const chosen = rows.filter((row) => moves[year]?.[columns.id[row]] === status);
          for (const row of chosen) columns[date][row] = year;
          move(chosen, status);
        }
      },
    },
    run: (driver) => driver.visit("move", driver.cohorts({ status: ["resident", "abroad"] })),
  });
}

/** Runs steps on these persons. `person(id)` gives one at the end, with categories by label. */
export async function runFamilies(persons, { start = [], year = [], yearEnd = [], ...options } = {}) {
  const model = { attributes, start: [adding(persons), ...start], year, yearEnd, expectedPersons: 50_000 };
  const result = await runToy(model, options);
  for (const { name, categories } of attributes)
    if (categories) for (const person of result.persons) person[name] = categories[person[name]];
  const byId = new Map(result.persons.map((person) => [person.id, person]));
  return { ...result, person: (id) => byId.get(id) };
}

/** Two persons who are each other's partner and, with a status, each other's spouse. `first` is her id. */
export function couple(first, status, more = {}) {
  const to = (id) => ({ partner: id, unionYear: 1995, ...(status && { spouse: id, maritalStatus: status }), ...more });
  return [woman(30, to(first + 1)), man(32, to(first))];
}

/** Model inputs with one projected year, which repeats. */
export function inputsWith(year, settings = {}) {
  const periods = {
    exogenous_fertility: -1,
    exogenous_mortality: -1,
    adjustment_fertility: 0,
    adjustment_mortality: 0,
  };
  return { baseYear: 2000, projection: Array(10).fill(year), settings: { ...periods, ...settings } };
}

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineStep, entrantKeys, LIVING } from "../../../dist/src/index.js";
import { readTable } from "../../../dist/src/io/table.js";
import { BUNDLED_BEHAVIOUR } from "../../../dist/src/job/bundled.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { maritalStatus, partner } from "../../../dist/src/model/couples/attributes.js";
import { father, mother } from "../../../dist/src/model/fertility/attributes.js";
import { householdHead, livesWith } from "../../../dist/src/model/households/attributes.js";
import { scratch } from "../../support/scratch.js";
import { BASE_YEAR, runToy } from "../../support/toy.js";

const LINKS = [partner, mother, father, livesWith, householdHead];

/** The bundled household files, but for those whose text is given by name. */
export function householdFiles(changed = {}) {
  const [bundled, own] = [join(BUNDLED_BEHAVIOUR, "households"), scratch(changed)];
  const tables = readdirSync(bundled).map((name) => [
    `households/${name}`,
    readTable(join(name in changed ? own : bundled, name)),
  ]);
  return new ParameterFiles(Object.fromEntries(tables));
}

export const logit = (...rows) => ["term,coefficient,basis", ...rows.map((row) => `${row},assumed`)].join("\n");

export const woman = (age, more) => ({ sex: "female", age, ...more });
export const man = (age, more) => ({ sex: "male", age, ...more });

/** Many copies of a cast of persons. The names, and the links to them, get the copy's number: `ada0`, `ada1` ... */
export function copies(count, cast) {
  const numbered = (person, copy) =>
    Object.fromEntries(Object.entries(person).map(([key, value]) => [key, value in cast ? value + copy : value]));
  return Object.fromEntries(
    Array.from({ length: count }, (_, copy) =>
      Object.entries(cast).map(([name, person]) => [name + copy, numbered(person, copy)]),
    ).flat(),
  );
}

/**
 * Runs steps once on a cast of named persons, whose links hold names, and gives the cast as it then is. A `partner`
 * need be given on one side only. The engine's own check of links does not run, so the dead can be named.
 */
export async function act(cast, steps, options = {}) {
  const used = steps.flatMap(({ reads, writes }) => [...reads, ...writes]);
  const attributes = [...new Set([...LINKS, maritalStatus, ...used])];
  const names = [undefined, ...Object.keys(cast)];
  const ids = new Map(names.map((name, id) => [name, id]));
  const enter = defineStep({
    name: "cast",
    writes: attributes,
    run(driver) {
      Object.values(cast).forEach(({ sex, age, status = "resident" }, index) => {
        driver.add({ status, sex, birthYear: BASE_YEAR - age }, entrantKeys([index], 1));
      });
      const { columns, people } = driver;
      for (const [name, person] of Object.entries(cast)) {
        for (const attribute of attributes) {
          const value = person[attribute.name];
          if (value !== undefined)
            columns[attribute.name][people.rowOf(ids.get(name))] = attribute.link ? ids.get(value) : value;
        }
        if (person.partner && LIVING.includes(person.status ?? "resident"))
          columns.partner[people.rowOf(ids.get(person.partner))] = ids.get(name);
      }
    },
  });
  const after = {};
  const leave = defineStep({
    name: "curtain",
    writes: attributes,
    run({ columns, cohorts }) {
      for (const { status, sex, age, start, end } of cohorts({ status: LIVING })) {
        for (let row = start; row < end; row++) {
          const values = attributes.map(({ name, link }) => [
            name,
            link ? names[columns[name][row]] : columns[name][row],
          ]);
          after[names[columns.id[row]]] = { status, sex, age, ...Object.fromEntries(values) };
        }
        for (const { name, link } of attributes) if (link) columns[name].fill(0, start, end);
      }
    },
  });
  const { alignments, tables } = await runToy(
    { attributes, start: [enter, ...steps, leave] },
    { years: 0, ...options },
  );
  return { after, alignments, tables };
}

/** The copies of one person of a cast. */
export const all = (after, name) =>
  Object.entries(after).flatMap(([key, person]) => (key.replace(/\d+$/, "") === name ? [person] : []));

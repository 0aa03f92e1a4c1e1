import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineStep, entrantKeys, simulate } from "../../dist/src/index.js";
import { readTable } from "../../dist/src/io/table.js";
import { BUNDLED_BEHAVIOUR } from "../../dist/src/job/bundled.js";
import { ParameterFiles } from "../../dist/src/model/coefficients/parameter-files.js";
import { scratch } from "./scratch.js";
import { DRAWS, personsOf } from "./toy.js";

/** The bundled files of disability, sector and retirement, but for those whose lines are given by path. */
export function filesWith(changed = {}) {
  const own = scratch(Object.fromEntries(Object.entries(changed).map(([path, lines]) => [path, lines.join("\n")])));
  const paths = ["disability", "sector", "retirement"].flatMap((theme) =>
    readdirSync(join(BUNDLED_BEHAVIOUR, theme)).map((name) => `${theme}/${name}`),
  );
  const tables = paths.map((path) => [path, readTable(join(path in changed ? own : BUNDLED_BEHAVIOUR, path))]);
  return new ParameterFiles(Object.fromEntries(tables));
}

const SETTINGS = {
  exogenous_disability: -1,
  exogenous_sector: -1,
  adjustment_disability: 0,
  adjustment_sector: 0,
  retirement_postponement: 0,
};

/** Nobody dies before the year of turning `lastAge` + 1, and then everyone does. */
export const livingTo = (lastAge) => ({
  assumptions: { deathProbability: Float64Array.from({ length: 242 }, (_, cell) => Number(cell % 121 > lastAge)) },
});

/**
 * Runs one theme alone on groups of like persons, `{ age, size, sex, status, ...attributes }`, from the end of
 * `baseYear`. The theme's own starting steps run only with `start`. Gives everyone at the end of each year, each with
 * the index of their `group`.
 */
export async function runTheme(theme, groups, options = {}) {
  const { baseYear = 2015, years = 1, start = false, files = {}, settings = {}, lastAge = 84, only } = options;
  const projection = Array.from({ length: years }, () => livingTo(lastAge));
  const built = theme({ baseYear, projection, settings: { ...SETTINGS, ...settings } }, filesWith(files));
  const { draws, derive = [], checks } = built;
  const used = [...built.start, ...draws, ...derive, ...checks].flatMap(({ reads, writes }) => [...reads, ...writes]);
  const attributes = [...new Set(used)];
  const groupOfId = [undefined];
  const enter = defineStep({
    name: "enter",
    writes: attributes,
    run(driver) {
      groups.forEach(({ age, size = 1, sex = "female", status = "resident", ...values }, group) => {
        driver.add({ status, sex, birthYear: baseYear - age }, entrantKeys([group], size), (columns, first) => {
          for (const [name, value] of Object.entries(values)) columns[name].fill(value, first, first + size);
        });
        groupOfId.push(...Array(size).fill(group));
      });
    },
  });
  const model = {
    attributes,
    start: [enter, ...(start ? built.start : []), ...(only === "checks" ? [] : derive)],
    year: [...draws, ...derive],
    yearEnd: checks,
    expectedPersons: 100_000,
  };
  const history = [];
  const afterStep = (snapshot) => {
    if (snapshot.step.name !== "engine.links") return;
    history.push(personsOf(snapshot).map((person) => ({ ...person, group: groupOfId[person.id] })));
  };
  const module = new URL("./given-model.js", import.meta.url).href;
  await simulate({
    model: { module, input: model },
    baseYear,
    lastYear: baseYear + years,
    draws: DRAWS,
    execution: { threads: 0, recycle: true },
    observers: [{ afterStep }],
  });
  return { history, persons: history.at(-1) };
}

export const inGroup = (persons, group) => persons.filter((person) => person.group === group);

export const count = (persons, holds) => persons.filter(holds).length;

export const share = (persons, holds) => count(persons, holds) / persons.length;

export const mean = (persons, value) => persons.reduce((sum, person) => sum + value(person), 0) / persons.length;

export const distinct = (persons, name) => [...new Set(persons.map((person) => person[name]))].sort((a, b) => a - b);

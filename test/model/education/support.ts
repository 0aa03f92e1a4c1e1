import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineStep, entrantKeys, PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { readTable } from "../../../dist/src/io/table.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { EDUCATIONS, STUDIES, STUDY_STATUSES } from "../../../dist/src/model/education/attributes.js";
import { education } from "../../../dist/src/model/education/theme.js";
import * as migration from "../../../dist/src/model/migration/attributes.js";
import { entryYear } from "../../../dist/src/model/population/attributes.js";
import { scratch } from "../../support/scratch.js";
import { BASE_YEAR, runToy } from "../../support/toy.js";

const FOLDER = join(PACKAGE_FOLDER, "fixtures/norway/behaviour/education");
const { background, firstImmigrationYear, immigrationYear, emigrationYear } = migration;
export const DEMOGRAPHY = [background, firstImmigrationYear, immigrationYear, emigrationYear, entryYear];

export const code = (label) => EDUCATIONS.indexOf(label);
export const logit = (...rows) => `term,coefficient\n${rows.join("\n")}\n`;
export const NEVER = logit("constant,-inf");
export const ALWAYS = logit("constant,40");

/** The bundled files, with `own` texts in place of some. */
export function filesWith(own = {}) {
  const folder = scratch(own);
  const tables = readdirSync(FOLDER).map((name) => [
    `education/${name}`,
    readTable(join(name in own ? folder : FOLDER, name)),
  ]);
  return new ParameterFiles(Object.fromEntries(tables));
}

/**
 * Runs the theme alone on groups of `size` women of an `age` in the base year, whose other keys are attributes.
 * `replace` can change the theme. Gives everyone in each year, with labels.
 */
export async function runEducation(groups, { files = {}, years = 1, replace = (_) => ({}), ...options } = {}) {
  const bundled = education({ baseYear: BASE_YEAR }, filesWith(files));
  const theme = { ...bundled, ...replace(bundled) };
  const attributes = [...DEMOGRAPHY, ...theme.attributes];
  const populate = defineStep({
    name: "populate",
    writes: attributes,
    run(driver) {
      groups.forEach(({ age, size = 1, status = "resident", ...values }, group) => {
        driver.add(
          { status, sex: "female", birthYear: BASE_YEAR - age },
          entrantKeys([group], size),
          (columns, row) => {
            for (const [name, value] of Object.entries(values)) columns[name].fill(value, row, row + size);
          },
        );
      });
    },
  });
  const model = {
    attributes,
    start: [populate, ...theme.start, ...theme.derive],
    year: [...theme.draws, ...theme.derive],
    yearEnd: theme.checks,
  };
  const result = await runToy(model, { years, ...options });
  return result.years.map((persons) =>
    persons
      .map((person) =>
        Object.assign(person, {
          completed: EDUCATIONS[person.completedEducation],
          ongoing: STUDIES[person.ongoingEducation],
          study: STUDY_STATUSES[person.studyStatus],
        }),
      )
      .sort((one, other) => one.id - other.id),
  );
}

export const count = (persons, key, label) => persons.filter((person) => person[key].startsWith(label)).length;

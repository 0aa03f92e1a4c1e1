import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { type EducationModels, educationModels } from "../../model/education/models.js";
import type { Sources } from "../norway/sources.js";
import { fitAttainment, fitTransitions } from "./cohort-effects.js";
import { type FittedRow, readAssumed, tableWith, textWith } from "./fitted-rows.js";
import { readEducation } from "./observed.js";

const NAMES = [
  "first-choice",
  "start",
  "level",
  "field",
  "completion",
  "drop-out",
  "registration",
  "attainment",
  "returners",
];

/** The text of each education file with rows by sex and birth year, by its name. Their other rows are kept as given. */
export function fitEducation(sources: Sources): Record<string, string> {
  const observations = readEducation(sources);
  const assumed = NAMES.map((name) => {
    const path = `education/${name}.csv`;
    return { path, ...readAssumed(sources.pathOf(`behaviour/${path}`)) };
  });
  const modelsWith = (rows: readonly FittedRow[]): EducationModels => {
    const tables = assumed.map(({ path, table }) => [
      path,
      tableWith(
        table,
        rows.filter((row) => row.path === path),
      ),
    ]);
    return educationModels(new ParameterFiles(Object.fromEntries(tables)));
  };
  const attainment = fitAttainment(observations, modelsWith);
  const rows = [...attainment, ...fitTransitions(observations, (more) => modelsWith([...attainment, ...more]))];
  const files = assumed.flatMap(({ path, table, lines }) => {
    const own = rows.filter((row) => row.path === path);
    return own.length === 0 ? [] : [[`behaviour/${path}`, textWith(lines, table, own)]];
  });
  return Object.fromEntries(files);
}

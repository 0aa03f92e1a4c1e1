import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import * as own from "./attributes.js";
import { educationCheck } from "./checks.js";
import { attainment, moves, registration } from "./entering.js";
import { history } from "./history.js";
import { completion, dropOut } from "./leaving.js";
import { educationModels } from "./models.js";
import { choice, firstChoice, start } from "./starting.js";

/** Andreassen et al. (2020), section 5. Students leave before others start, so a graduate can go straight on. */
export function education({ baseYear }: Pick<ModelInputs, "baseYear">, files: ParameterFiles): Theme {
  const models = educationModels(files);
  const entering = [moves(models), registration(models), attainment(models)];
  const starting = [firstChoice(models), start(models), choice(models)];
  const observed = [own.completedEducation, own.ongoingEducation];
  return {
    name: "education",
    attributes: [
      ...observed,
      own.studyStatus,
      own.latestStudy,
      own.studyYears,
      own.yearsSinceStudy,
      own.pendingEducation,
    ],
    observed,
    start: [...entering, ...starting],
    draws: [...entering, completion(models), dropOut(models), ...starting],
    derive: [history(baseYear)],
    checks: [educationCheck],
  };
}

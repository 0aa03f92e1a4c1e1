import type { ModelSource } from "../../engine/index.js";
import type { ModelInputs } from "../../model/inputs.js";
import { type LifeCourseModel, lifeCourses } from "../../model/model.js";

/** The model with no tables and no tax. Pensions are computed only where they bear on behaviour, through early_test. */
export function buildModel(inputs: ModelInputs): LifeCourseModel {
  const modelOf = (given: ModelInputs): LifeCourseModel =>
    lifeCourses(given, (themes) => themes.filter(({ name }) => name !== "incomes"));
  const whole = modelOf(inputs);
  return whole.year.some(({ name }) => name === "pensions.early_test")
    ? whole
    : modelOf({ ...inputs, pensions: undefined });
}

export function modelSource(input: ModelInputs): ModelSource {
  return { module: new URL("./replay-model.js", import.meta.url).href, input };
}

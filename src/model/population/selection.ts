import { defineStep, drawWholePersons, entrantKeys, type Step } from "../../engine/index.js";
import { SEXES } from "../../projection/dimensions.js";
import { type ModelInputs, projectionFor } from "../inputs.js";
import { birthYearSpans, type ModelSettings } from "../settings.js";

export const OTHER_BIRTHS = "population.other_births";

/** Whether those born in this year are simulated (`select_cohorts`, Manual E). */
export function isSelected(
  settings: Pick<ModelSettings, "select_cohorts" | "selected_cohorts">,
  birthYear: number,
): boolean {
  return (
    !settings.select_cohorts ||
    birthYearSpans(settings.selected_cohorts).some(([first, last]) => birthYear >= first && birthYear <= last)
  );
}

/** The births that the projection gives to women who are not simulated. So a selected cohort is born at its full size. */
export function otherBirths(inputs: ModelInputs): Step {
  return defineStep({
    name: OTHER_BIRTHS,
    draws: [{ name: OTHER_BIRTHS }],
    run(driver) {
      const { year } = driver;
      if (!isSelected(inputs.settings, year)) return;
      const { births, assumptions } = projectionFor(inputs, year);
      const others = births.reduce((sum, born, age) => (isSelected(inputs.settings, year - age) ? sum : sum + born), 0);
      const expected = Float64Array.of(assumptions.boyShare, 1 - assumptions.boyShare).map(
        (share) => share * others * inputs.sampleSize,
      );
      drawWholePersons(driver, OTHER_BIRTHS, expected).forEach((persons, sex) => {
        driver.add({ status: "resident", sex: SEXES[sex], birthYear: year }, entrantKeys([year, sex], persons));
      });
    },
  });
}

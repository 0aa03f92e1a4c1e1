import { defineStep, type Step } from "../../engine/index.js";
import type { ModelInputs } from "../inputs.js";
import { addResidents, entrantAttributes } from "../migration/groups.js";
import { sampleCells } from "./sampling.js";
import { isSelected } from "./selection.js";

export const START = "population.start";

/** The residents of the base year, made from counts by sex, age and group at any sample size. */
export function startingPopulation({ start, sampleSize, settings }: ModelInputs): Step {
  return defineStep({
    name: START,
    writes: entrantAttributes,
    draws: [{ name: START }],
    run(driver) {
      for (const cell of sampleCells(driver, START, start, sampleSize)) {
        if (isSelected(settings, driver.year - cell.age)) addResidents(driver, cell, cell.persons);
      }
    },
  });
}

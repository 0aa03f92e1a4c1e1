import { defineStep, type Step } from "../../engine/index.js";
import type { ModelInputs } from "../inputs.js";
import { addResidents, entrantAttributes, keysOfEntrants } from "../migration/groups.js";
import { isPlain } from "./plain.js";
import { sampleCells } from "./sampling.js";
import { isSelected } from "./selection.js";

export const START = "population.start";

/** The residents of the base year, made from counts by sex, age and group at any sample size. */
export function startingPopulation(inputs: ModelInputs): Step {
  const { start, sampleSize, settings } = inputs;
  const plain = isPlain(inputs);
  return defineStep({
    name: START,
    writes: (plain ? [] : entrantAttributes) as typeof entrantAttributes,
    draws: [{ name: START }],
    run(driver) {
      for (const cell of sampleCells(driver, START, start, sampleSize)) {
        const birthYear = driver.year - cell.age;
        if (!isSelected(settings, birthYear)) continue;
        if (plain)
          driver.add({ status: "resident", sex: cell.sex, birthYear }, keysOfEntrants(driver.year, cell, cell.persons));
        else addResidents(driver, cell, cell.persons);
      }
    },
  });
}

import { type Columns, defineEvent, type EventSpec, type Step } from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { alignmentOf, type ModelInputs, projectionFor } from "../inputs.js";
import { emigrationYear } from "./attributes.js";
import { fillByGroup, groupAttributes } from "./groups.js";

export const EMIGRATION = "migration.emigration";

/** A person's chance of leaving by sex, age, background and years of residence, aligned by sex and age. */
export function emigrationRisk(inputs: ModelInputs): EventSpec<Columns<typeof groupAttributes, []>> {
  return {
    cohorts: { status: "resident" },
    probabilities(context, rows, out) {
      const { emigrationProbability, deathProbability } = projectionFor(inputs, context.year).assumptions;
      const cell = sexAge(context.cohort.sex, context.cohort.age);
      // The projection's probabilities are of everyone at risk, but only the survivors are left to draw from.
      fillByGroup(context, rows, out, emigrationProbability, cell, 1 / (1 - deathProbability[cell] || 1));
    },
    alignment: {
      ...alignmentOf(inputs, "emigration"),
      target({ year, cohort }, persons) {
        const { emigrations, atRisk, deaths } = projectionFor(inputs, year);
        const cell = sexAge(cohort.sex, cohort.age);
        return emigrations[cell] > 0 ? (persons * emigrations[cell]) / (atRisk[cell] - deaths[cell]) : 0;
      },
    },
  };
}

/** Emigration person by person, in a model without families. */
export function emigration(inputs: ModelInputs): Step {
  return defineEvent({
    ...emigrationRisk(inputs),
    name: EMIGRATION,
    reads: groupAttributes,
    writes: [emigrationYear],
    apply({ columns, year }, rows) {
      for (const row of rows) columns.emigrationYear[row] = year;
    },
    moveTo: "abroad",
  });
}

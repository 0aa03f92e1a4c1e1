import { defineEvent, type Step } from "../../engine/index.js";
import { AGES, sexAge } from "../../projection/dimensions.js";
import { alignmentOf, type ModelInputs, projectionFor } from "../inputs.js";
import { fillByGroup, groupAttributes } from "../migration/groups.js";
import { addNewborns, newbornAttributes, newbornDraws } from "./newborns.js";

export const BIRTHS = "fertility.births";

/** Births by the woman's age, background and years of residence, aligned to the projection by age. */
export function births(inputs: ModelInputs): Step {
  return defineEvent({
    name: BIRTHS,
    cohorts: { status: "resident", sex: "female", ages: fertileAges(inputs) },
    reads: groupAttributes,
    writes: newbornAttributes,
    draws: newbornDraws,
    probabilities(context, rows, out) {
      const { birthProbability } = projectionFor(inputs, context.year).assumptions;
      fillByGroup(context, rows, out, birthProbability, context.cohort.age);
    },
    alignment: {
      ...alignmentOf(inputs, "fertility"),
      target({ year, cohort }, women) {
        const { births, atRisk } = projectionFor(inputs, year);
        const projectedWomen = atRisk[sexAge("female", cohort.age)];
        return projectedWomen > 0 ? (women * births[cohort.age]) / projectedWomen : 0;
      },
    },
    afterwards(context, mothers) {
      addNewborns(context, mothers, projectionFor(inputs, context.year).assumptions);
    },
  });
}

/** The youngest and oldest age at which any woman can give birth in any year. */
function fertileAges({ projection }: ModelInputs): [number, number] {
  const schedules = [...new Set(projection.flatMap(({ assumptions }) => assumptions.birthProbability))];
  const fertile = Array.from({ length: AGES }, (_, age) => schedules.some((schedule) => schedule[age] > 0));
  return [fertile.indexOf(true), fertile.lastIndexOf(true)];
}

import {
  type AlignmentSpec,
  type CohortContext,
  type CohortSelection,
  type Columns,
  defineEvent,
  type Rows,
  type Step,
} from "../../engine/index.js";
import { AGES, sexAge } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { alignmentOf, type ModelInputs, projectionFor } from "../inputs.js";
import { fillByGroup, groupAttributes } from "../migration/groups.js";
import { isPlain, REST_GROUP } from "../population/plain.js";
import { isSelected } from "../population/selection.js";
import { father, mother } from "./attributes.js";
import { byFamily, fertilityAttributes } from "./birth-probabilities.js";
import { childAttributes, countChildren } from "./child-counts.js";
import { fathersOf, immigrantFatherChances } from "./fathers.js";
import { addNewborns, newbornAttributes, newbornDraws } from "./newborns.js";

export const BIRTHS = "fertility.births";

/** Births by the woman's age, background and years of residence, aligned to the projection by age. */
export function births(inputs: ModelInputs): Step {
  const ofTheRest = ({ year, cohort }: CohortContext<unknown>): number =>
    projectionFor(inputs, year).assumptions.birthProbability[REST_GROUP][cohort.age];
  const plain = isPlain(inputs);
  return defineEvent({
    name: BIRTHS,
    cohorts: fertileWomen(inputs),
    reads: groupAttributes,
    // In a plain population no child gets another background than the default.
    writes: (plain ? [mother] : newbornAttributes) as typeof newbornAttributes,
    draws: newbornDraws,
    ...(plain ? { probability: ofTheRest } : { probabilities: fillProjected.bind(undefined, inputs) }),
    alignment: alignedByAge(inputs),
    afterwards(context, mothers) {
      if (!isSelected(inputs.settings, context.year)) return;
      addNewborns(context, mothers, projectionFor(inputs, context.year).assumptions);
    },
  });
}

/** The same births, also by the woman's children, union and study, and with her partner as the father. */
export function familyBirths(inputs: ModelInputs, files: ParameterFiles): Step {
  const spread = byFamily(files);
  return defineEvent({
    name: BIRTHS,
    cohorts: fertileWomen(inputs),
    reads: [...groupAttributes, ...fertilityAttributes],
    writes: [...newbornAttributes, father, ...childAttributes],
    draws: newbornDraws,
    probabilities(context, rows, out) {
      fillProjected(inputs, context, rows, out);
      spread(context, rows, out);
    },
    alignment: alignedByAge(inputs),
    afterwards(context, mothers) {
      const { assumptions } = projectionFor(inputs, context.year);
      const fathers = fathersOf(context, mothers);
      if (!isSelected(inputs.settings, context.year)) {
        // The children are not simulated, but their parents have had them.
        const parents = [...mothers, ...Array.from(fathers, (id) => context.people.rowOf(id))];
        for (const row of parents) countChildren(context.columns, row, 1, context.year);
        return;
      }
      addNewborns(context, mothers, assumptions, {
        immigrantChances: immigrantFatherChances(context, mothers, fathers, assumptions.immigrantFatherShare),
        link(row, child) {
          context.columns.father[row] = fathers[child];
        },
      });
    },
  });
}

function fillProjected(
  inputs: ModelInputs,
  context: CohortContext<Columns<typeof groupAttributes, []>>,
  rows: Rows,
  out: Float64Array,
): void {
  const { birthProbability } = projectionFor(inputs, context.year).assumptions;
  fillByGroup(context, rows, out, birthProbability, context.cohort.age);
}

function alignedByAge(inputs: ModelInputs): AlignmentSpec<unknown, number> {
  return {
    ...alignmentOf(inputs, "fertility"),
    target({ year, cohort }, women) {
      const { births, atRisk } = projectionFor(inputs, year);
      const projectedWomen = atRisk[sexAge("female", cohort.age)];
      return projectedWomen > 0 ? (women * births[cohort.age]) / projectedWomen : 0;
    },
  };
}

/** From the youngest to the oldest age at which any woman can give birth in any year. */
function fertileWomen({ projection }: ModelInputs): CohortSelection {
  const schedules = [...new Set(projection.flatMap(({ assumptions }) => assumptions.birthProbability))];
  const fertile = Array.from({ length: AGES }, (_, age) => schedules.some((schedule) => schedule[age] > 0));
  // A table may hold a trace of fertility at an age at which the link to a mother would be refused.
  const youngest = Math.max(fertile.indexOf(true), mother.link?.olderBy ?? 0);
  return { status: "resident", sex: "female", ages: [youngest, fertile.lastIndexOf(true)] };
}

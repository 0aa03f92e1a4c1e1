import { type CohortContext, type Columns, defineEvent, type Rows, type Step } from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { alignmentOf, type ModelInputs, projectionFor } from "../inputs.js";
import { deathYear } from "./attributes.js";

export const DEATHS = "mortality.deaths";
export const DEATHS_ABROAD = "mortality.deaths_abroad";

function die({ columns, year }: CohortContext<Columns<[], [typeof deathYear]>>, rows: Rows): void {
  for (const row of rows) columns.deathYear[row] = year;
}

/** Deaths of residents, the year's newborns among them, aligned to the projection by sex and age. */
export function deaths(inputs: ModelInputs): Step {
  const projected = ({ year, cohort }: CohortContext<unknown>): number =>
    projectionFor(inputs, year).assumptions.deathProbability[sexAge(cohort.sex, cohort.age)];
  return defineEvent({
    name: DEATHS,
    cohorts: { status: "resident" },
    writes: [deathYear],
    probability: projected,
    alignment: { ...alignmentOf(inputs, "mortality"), target: (context, persons) => projected(context) * persons },
    apply: die,
    moveTo: "dead",
  });
}

/** Emigrants stay in the model for the sake of their pension rights. The projection has no figure to align them to. */
export function deathsAbroad({ emigrantDeathProbability, baseYear }: ModelInputs): Step {
  return defineEvent({
    name: DEATHS_ABROAD,
    cohorts: { status: "abroad" },
    writes: [deathYear],
    probability: ({ year, cohort }) => emigrantDeathProbability[year - baseYear - 1][sexAge(cohort.sex, cohort.age)],
    apply: die,
    moveTo: "dead",
  });
}

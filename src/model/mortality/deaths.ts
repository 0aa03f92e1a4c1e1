import type { AlignmentSpec, CohortContext, Columns, Rows, Step } from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { covariateOf } from "../coefficients/covariate.js";
import { keepAverage } from "../coefficients/keep-average.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { union } from "../couples/covariates.js";
import { disabledBefore } from "../disability/covariates.js";
import { educationLevel } from "../education/covariates.js";
import { childCount } from "../fertility/covariates.js";
import { alignmentOf, type ModelInputs, projectionFor } from "../inputs.js";
import { deathYear, parentsLongevity } from "./attributes.js";
import { deathsDefiner } from "./cumulative.js";

export const DEATHS = "mortality.deaths";
export const DEATHS_ABROAD = "mortality.deaths_abroad";

function die({ columns, year }: CohortContext<Columns<[], [typeof deathYear]>>, rows: Rows): void {
  for (const row of rows) columns.deathYear[row] = year;
}

function projectedFor(inputs: ModelInputs, { year, cohort }: CohortContext<unknown>): number {
  return projectionFor(inputs, year).assumptions.deathProbability[sexAge(cohort.sex, cohort.age)];
}

function alignedBySexAge(inputs: ModelInputs): AlignmentSpec<unknown, number> {
  return { ...alignmentOf(inputs, "mortality"), target: (context, persons) => projectedFor(inputs, context) * persons };
}

/** Deaths of residents, the year's newborns among them, aligned to the projection by sex and age. */
export function deaths(inputs: ModelInputs): Step {
  return deathsDefiner(inputs)({
    name: DEATHS,
    cohorts: { status: "resident" },
    writes: [deathYear],
    probability: (context) => projectedFor(inputs, context),
    alignment: alignedBySexAge(inputs),
    apply: die,
    moveTo: "dead",
  });
}

/**
 * The same deaths, by education, disability history, family status and parents' longevity. The average of each sex and
 * age is the projection's, whether or not the year is aligned (Andreassen et al. 2020, section 4.2).
 */
export function differentialDeaths(inputs: ModelInputs, files: ParameterFiles): Step {
  const longevity = covariateOf(parentsLongevity, "parents_longevity");
  const model = files.logit("mortality/deaths.csv", [educationLevel, disabledBefore, union, childCount, longevity]);
  return deathsDefiner(inputs)({
    name: DEATHS,
    cohorts: { status: "resident" },
    reads: model.reads,
    writes: [deathYear],
    probabilities(context, rows, out) {
      const projected = projectedFor(inputs, context);
      // Certain death, as at 120, spares nobody whatever the coefficients say.
      if (projected === 1) out.fill(1);
      else model.odds(context, rows, out);
      keepAverage(out, projected * rows.length);
    },
    alignment: alignedBySexAge(inputs),
    apply: die,
    moveTo: "dead",
  });
}

/** Emigrants stay in the model for the sake of their pension rights. The projection has no figure to align them to. */
export function deathsAbroad(inputs: ModelInputs): Step {
  const { emigrantDeathProbability, baseYear } = inputs;
  return deathsDefiner(inputs)({
    name: DEATHS_ABROAD,
    cohorts: { status: "abroad" },
    writes: [deathYear],
    probability: ({ year, cohort }) => emigrantDeathProbability[year - baseYear - 1][sexAge(cohort.sex, cohort.age)],
    apply: die,
    moveTo: "dead",
  });
}

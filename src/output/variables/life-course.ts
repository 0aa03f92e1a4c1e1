/** Variables that follow from a person's cohort or attributes. */

import { type Attribute, type Cohort, type CohortContext, Scratch, STATUSES } from "../../engine/index.js";
import type { Covariate } from "../../model/coefficients/covariate.js";
import { union } from "../../model/couples/covariates.js";
import { educationLevel, studying } from "../../model/education/covariates.js";
import { householdHead } from "../../model/households/attributes.js";
import { background, emigrationYear, immigrationYear } from "../../model/migration/attributes.js";
import { livesAbroad } from "../../model/pensions/person.js";
import { retirementState } from "../../model/retirement/covariates.js";
import { isImmigrant, OLDEST_AGE, SEXES } from "../../projection/dimensions.js";
import { CONDITION, type Context, type Named, type Traits, type Values } from "./variable.js";

const WHOLE: Traits = { kind: "number", whole: true };

export function derived(
  name: string,
  description: string,
  traits: Traits,
  reads: readonly Attribute[],
  values: Values,
): Named {
  return { name, description, in: () => ({ ...traits, reads, values }) };
}

function ofCohort(name: string, text: string, traits: Traits, value: (cohort: Cohort, year: number) => number): Named {
  return derived(name, text, traits, [], ({ cohort, year }, _, out) => out.fill(value(cohort, year)));
}

const codeScratch = new Scratch<Int32Array>(Int32Array);

function ofCovariate(name: string, description: string, covariate: Covariate, traits?: Traits): Named {
  const category: Traits = { kind: "category", labels: covariate.values as readonly string[] };
  return derived(name, description, traits ?? category, covariate.reads, (context, rows, out) => {
    const codes = codeScratch.take(rows.length);
    covariate.codes(context as CohortContext as never, rows, codes);
    out.set(codes);
  });
}

function condition(
  name: string,
  description: string,
  reads: readonly Attribute[],
  holds: (columns: Context["columns"], row: number) => boolean,
): Named {
  return derived(name, description, CONDITION, reads, ({ columns }, rows, out) => {
    for (let index = 0; index < rows.length; index++) out[index] = Number(holds(columns, rows[index]));
  });
}

export const OF_EVERYONE: readonly Named[] = [
  derived("id", "The person's number", { kind: "person" }, [], ({ columns }, rows, out) => {
    for (let index = 0; index < rows.length; index++) out[index] = columns.id[rows[index]];
  }),
  ofCohort("persons", "1 for everyone, so that its sum is the number of persons", WHOLE, () => 1),
  ofCohort("year", "The year", WHOLE, (_, year) => year),
  ofCohort("sex", "Sex", { kind: "category", labels: SEXES }, ({ sex }) => SEXES.indexOf(sex)),
  ofCohort("age", "Age on 31 December", { ...WHOLE, range: [0, OLDEST_AGE] }, ({ age }) => age),
  ofCohort("birth_year", "The year of birth", WHOLE, ({ birthYear }) => birthYear),
  ofCohort(
    "reg_status",
    "Registration status on 31 December; dead means dead in this year",
    { kind: "category", labels: STATUSES },
    ({ status }) => STATUSES.indexOf(status),
  ),
  ...SEXES.map((sex) => ofCohort(sex, `Is ${sex}`, CONDITION, (cohort) => Number(cohort.sex === sex))),
  ofCohort("resident", "Lives in the country on 31 December", CONDITION, ({ status }) => Number(status === "resident")),
];

/** A job has those of these whose attributes its model has. */
export const OF_LIFE_COURSES: readonly Named[] = [
  condition("immigrant", "Was born abroad to foreign parents", [background], (columns, row) =>
    isImmigrant(columns.background[row]),
  ),
  condition("lives_abroad", "Lives abroad, or did so at death", [emigrationYear, immigrationYear], (columns, row) =>
    livesAbroad(columns as never, row),
  ),
  ofCovariate("union", "Whether and how the person lives with a partner", union),
  condition(
    "head_of_household",
    "Stands for a household, so that these persons count households",
    [householdHead],
    (columns, row) => columns.householdHead[row] === columns.id[row],
  ),
  ofCovariate("education_level", "The level of the highest completed education", educationLevel),
  ofCovariate("student", "Is in education beyond compulsory school", studying, CONDITION),
  ofCovariate("retirement", "Whether the person draws a pension and still works, or has stopped", retirementState),
];

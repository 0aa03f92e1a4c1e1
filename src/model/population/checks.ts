import {
  type CohortContext,
  type Columns,
  cohortName,
  defineStep,
  defineUpdate,
  describeCohort,
  firstRowUnlike,
  InvariantError,
  isDead,
  LIVING,
  NO_COHORT,
  NOBODY,
  type Step,
} from "../../engine/index.js";
import { isImmigrant, OLDEST_AGE } from "../../projection/dimensions.js";
import { background, emigrationYear, firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { deathYear } from "../mortality/attributes.js";
import { kindOf, sideOf } from "./flows.js";

/** Each living cohort must equal last year's, with the year's births, deaths and migration. */
export const stockCheck: Step = defineStep({
  name: "check.stocks",
  run({ flows, openingSizes, cohorts, people, columns }) {
    const expected = new Map(openingSizes);
    for (const flow of flows) {
      // A register can bring in kin who are long dead, and they are in no stock.
      if (flow.from === NO_COHORT && sideOf(flow.to) === "dead_earlier") continue;
      if (!kindOf(flow)) {
        const change = `${flow.persons} from ${sideOf(flow.from)} to ${sideOf(flow.to)}`;
        throw new InvariantError(
          `stocks do not equal last year's plus births, deaths and migration, since the step ${flow.step} moved ${change}. ` +
            `The first is ${people.describe(flow.firstId)}`,
        );
      }
      expected.set(flow.from, (expected.get(flow.from) ?? 0) - flow.persons);
      expected.set(flow.to, (expected.get(flow.to) ?? 0) + flow.persons);
    }
    const actual = new Map(cohorts({ status: LIVING }).map((cohort) => [cohort.code, cohort]));
    for (const code of new Set([...expected.keys(), ...actual.keys()])) {
      const cohort = actual.get(code);
      if (code === NO_COHORT || isDead(code) || (cohort?.size ?? 0) === (expected.get(code) ?? 0)) continue;
      throw new InvariantError(
        `${describeCohort(cohortName(code))} holds ${cohort?.size ?? 0}, but last year's stock and the flows give ` +
          `${expected.get(code) ?? 0}.${cohort ? ` The last to join is ${people.describe(columns.id[cohort.end - 1])}` : ""}`,
      );
    }
  },
});

/** Stops the run, and prints the person and any other whom the fault concerns. */
export function fail(
  { people, columns }: CohortContext<Columns<[], []>>,
  row: number,
  fault: string,
  other = NOBODY,
): never {
  const whom = other === NOBODY ? "" : `: ${people.describe(other)}`;
  throw new InvariantError(`${people.describe(columns.id[row])} ${fault}${whom}`);
}

/** The living have no year of death and are under 120; those who died in the year have that year. */
export const lifeCheck: Step = defineUpdate({
  name: "check.lives",
  cohorts: { status: [...LIVING, "dead"] },
  reads: [deathYear],
  apply(context) {
    const { status, age, start, end } = context.cohort;
    if (status !== "dead" && (age < 0 || age >= OLDEST_AGE)) fail(context, start, `is alive at the age of ${age}`);
    const wrong = firstRowUnlike(context.columns.deathYear, status === "dead" ? context.year : 0, start, end);
    if (wrong < end) fail(context, wrong, "has the wrong year of death");
  },
});

/** A person is abroad if and only if the latest move was out, and only immigrants have a first immigration. */
export const migrationCheck: Step = defineUpdate({
  name: "check.migration",
  cohorts: { status: LIVING },
  reads: [background, firstImmigrationYear, immigrationYear, emigrationYear],
  apply(context) {
    const { columns, cohort, year } = context;
    const abroad = cohort.status === "abroad";
    for (let row = cohort.start; row < cohort.end; row++) {
      const left = columns.emigrationYear[row] > columns.immigrationYear[row];
      if (left !== abroad) fail(context, row, "lives elsewhere than the latest move says");
      const first = columns.firstImmigrationYear[row];
      const possible = isImmigrant(columns.background[row]) ? first >= cohort.birthYear && first <= year : first === 0;
      if (!possible) fail(context, row, "has an impossible year of first immigration");
    }
  },
});

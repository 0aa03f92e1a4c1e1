/** What becomes of each person who is alive when the shared history ends. The mean over replicates is the expectation. */

import { type Attribute, defineStep, defineUpdate, LIVING, type Step } from "../../engine/index.js";
import type { ModelInputs } from "../../model/inputs.js";
import { firstOwnYear } from "../../model/mortality/cumulative.js";
import { expectedAgesAtDeath } from "../../model/mortality/expected-ages.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { sexAge } from "../../projection/dimensions.js";
import type { TableLayout } from "../result-table.js";
import { endingLives, followed } from "./followed.js";
import { personWealth } from "./person-wealth.js";

export const PERSON_TABLES: Readonly<Record<string, TableLayout>> = {
  person_lifetimes: {
    title: "Each person alive when the shared history ends: age at death, by the life table for those alive at the end",
    columns: ["id", "sex", "birth_year", "age_at_death", "alive_at_end"],
  },
  person_pension_wealth: {
    title: "Each person's old-age pension earned when the shared history ends, valued over the person's own lifetime",
    columns: ["id", "sex", "birth_year", "pension_system", "pension_wealth"],
  },
};

export interface PersonResults {
  readonly attributes: readonly Attribute[];
  /** They come first in the year, and so see the persons as the year before left them. */
  readonly opening: readonly Step[];
  readonly tables: readonly Step[];
}

const follow = defineUpdate({
  name: "lifetimes.follow",
  cohorts: { status: LIVING },
  writes: [followed],
  apply: ({ cohort, columns }) => void columns.followed.fill(1, cohort.start, cohort.end),
});

function lifetimeTable(inputs: ModelInputs): Step {
  return defineStep({
    name: "tables.person_lifetimes",
    reads: [followed],
    run(driver) {
      const { columns } = driver;
      const expected = expectedAgesAtDeath(
        inputs.projection[inputs.projection.length - 1].assumptions.deathProbability,
      );
      for (const { status, sex, birthYear, age, start, end } of endingLives(driver, inputs)) {
        const figures = status === "dead" ? [age, 0] : [Math.round(expected[sexAge(sex, age)] * 1000) / 1000, 1];
        for (let row = start; row < end; row++) {
          if (columns.followed[row]) driver.record("person_lifetimes", [columns.id[row], sex, birthYear, ...figures]);
        }
      }
    },
  });
}

export function personResults(
  systems: readonly PensionSystem[],
  inputs: ModelInputs,
  interestRate: number | undefined,
): PersonResults {
  const { person_lifetimes, draw_cumulative_mortality } = inputs.settings;
  const isWanted = person_lifetimes === "auto" ? draw_cumulative_mortality : person_lifetimes;
  if (!isWanted) return { attributes: [], opening: [], tables: [] };
  const { pensions } = inputs;
  const wealth =
    pensions && interestRate !== undefined ? [personWealth(systems, inputs, pensions.mortality, interestRate)] : [];
  const first = firstOwnYear(inputs);
  return {
    attributes: [followed, ...wealth.flatMap(({ attributes }) => attributes)],
    opening: [follow, ...wealth.map(({ note }) => note)].map((step) => ({ ...step, years: [first, first] })),
    tables: [lifetimeTable(inputs), ...wealth.map(({ table }) => table)].map((step) => ({
      ...step,
      years: [first, Number.POSITIVE_INFINITY],
    })),
  };
}

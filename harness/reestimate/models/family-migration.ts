/** Migration in a model with families. */

import {
  type Among,
  arrivals,
  EMIGRATION,
  IMMIGRATION,
  individualEmigration,
  madeOnlyIfNeeded,
  returns,
} from "../demography/migration-models.js";
import { readingsOf } from "../demography/readings.js";
import { AGE_OF_CERTAIN_DEATH, cellOf } from "../demography/schedule.js";
import { FamilyEmigration } from "../families/family-emigration.js";
import { FAMILY_COLUMNS, familiesIn, hasMoved, isAlone } from "../families/migrating.js";
import { SEXES } from "../files/terms.js";
import { documentedRule } from "../kinds/documented-rule.js";
import { logit } from "../kinds/logit.js";
import { NO_YES } from "../records/covariates.js";
import { declare, onlyWithLifeCourses, type Reestimation } from "../reestimation.js";
import { GROUP_COLUMNS, GROUP_COVARIATES } from "./groups.js";

const COLUMNS = [...GROUP_COLUMNS, ...FAMILY_COLUMNS] as const;
const ALONE: Among = { columns: FAMILY_COLUMNS, has: isAlone };

const withFamilies = (model: Reestimation): Reestimation => onlyWithLifeCourses(1, model);

const draws = ["", ".family", ".surplus", ".alone"].map((part) => EMIGRATION + part);

export const emigration = withFamilies(
  declare(
    "rate table",
    { step: EMIGRATION, draws, columns: COLUMNS },
    (settings, declared) => new FamilyEmigration(individualEmigration.start(settings, []), settings, declared),
  ),
);

/** Among those who are alone and alike in all that the rates go by, each is as likely to leave as any other. */
export const loneEmigration = withFamilies(
  logit({
    step: EMIGRATION,
    draws: [`${EMIGRATION}.alone`],
    columns: COLUMNS,
    atRisk: { status: "resident", who: (person, _, change) => isAlone(person, change) },
    covariates: {
      ...GROUP_COVARIATES,
      at_home: { labels: NO_YES, of: (person) => person.livesWith !== 0 },
      odd_id: { labels: NO_YES, of: (person) => person.id % 2 },
    },
    outcome: (_, after) => after.status === "abroad",
    coefficients: { "at_home=yes": 0, "odd_id=yes": 0 },
    alignment: { strata: ["sex", "age", "background", "years_of_residence"] },
    exactTotals: false,
    independence: false,
  }),
);

const keptTogether = (step: string): Reestimation =>
  documentedRule({
    step,
    name: `${step}, families`,
    columns: FAMILY_COLUMNS,
    term: "a family moves whole or not at all, and no child moves without an adult",
    check(change, rule) {
      for (const { adults, dependants } of familiesIn(change)) {
        const moved = adults.length > 0 && hasMoved(adults[0], change);
        const apart = [...adults, ...dependants].find((id) => hasMoved(id, change) !== moved);
        rule.check(apart === undefined, () => change.after.people.describe(apart ?? 0));
      }
    },
  });

export const leaveTogether = withFamilies(keptTogether(EMIGRATION));
export const returnTogether = withFamilies(keptTogether(IMMIGRATION));
export const returnMigration = withFamilies(returns(ALONE));
export const shortfall = withFamilies(madeOnlyIfNeeded(ALONE));

/** A member of a family can take the place of someone so many years older or younger. */
const BORROWED_YEARS = 3;

/** No single age is then held to its count. `arrivalAges` holds the ages instead. */
export const immigration = withFamilies(
  arrivals((counts) => ({
    ...counts,
    grouping: { years: counts.grouping?.years ?? [], ages: [{ first: 0, last: AGE_OF_CERTAIN_DEATH }] },
  })),
);

export const arrivalAges = withFamilies(
  documentedRule({
    step: IMMIGRATION,
    name: `${IMMIGRATION}, ages`,
    term: `the arrivals up to each age are within one person of their count, give or take ${BORROWED_YEARS} years`,
    check(change, rule, settings) {
      const [reading, inSteps] = readingsOf(settings);
      const counts = reading.projected(change.year)?.arrivals.summed();
      // The harness's reading of a job's own tables is approximate.
      if (!counts || inSteps) return;
      const arrived = change.newResidents();
      for (const sex of SEXES) {
        const expected = [0];
        for (let age = 0; age <= AGE_OF_CERTAIN_DEATH; age++)
          expected.push(expected[age] + counts[cellOf(sex, age)] * settings.parameters.sample_size);
        const below = (age: number): number => expected[Math.max(0, Math.min(age, expected.length - 1))];
        const ages = arrived.filter((person) => person.sex === sex).map(({ age }) => age);
        for (let age = 1; age < expected.length; age++) {
          const found = ages.filter((own) => own < age).length;
          const holds = found > below(age - BORROWED_YEARS) - 1.0001 && found < below(age + BORROWED_YEARS) + 1.0001;
          rule.check(
            holds,
            () => `${change.year}, when ${found} of sex=${sex} came under ${age}, not ${below(age).toFixed(2)}`,
          );
        }
      }
    },
  }),
);

import { OLDEST_MIGRANT } from "../../projection/defaults/age-schedule.js";
import { ORIGINS } from "../../projection/defaults/immigration.js";
import type { Spline } from "../../projection/defaults/spline.js";
import { GROUPS, SEXES, sexAge } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import { range } from "../../rules/range.js";
import { leastSquares, type Observation, productTerms, splineTerms } from "../least-squares.js";
import type { CalibratedYear } from "./calibrate-year.js";
import { cohortResiduals } from "./cohorts.js";
import type { Observed } from "./observed.js";

const AGE_KNOTS = [0, 1, 5, 12, 17, 20, 24, 28, 33, 40, 50, 60, OLDEST_MIGRANT];
const AGES_OF_MIGRANTS = range(0, OLDEST_MIGRANT);

/** The profiles are written per so many arrivals. */
const RADIX = 10_000;

/**
 * Origins are told apart only by when they came, which is weak evidence, so their profiles are drawn together.
 * The pull is as strong as one year's evidence on a stream of this many persons.
 */
const PULL = 10_000;

/** Where the fit starts: the same number at every age. */
export const FIRST_ARRIVAL_AGES: readonly Spline[] = ORIGINS.map(() => [{ at: 0, values: [1, 1] }]);

/** Parameters lie by origin, then sex, then knot. */
const blockOf = (origin: number, sex: number): number => origin * SEXES.length + sex;

/**
 * Regresses each cohort's gross arrivals, which are its observed net migration plus the run's emigrations, on the
 * year's immigration from each origin. Returning immigrants are taken as the run had them.
 */
export function fitArrivalAges(history: readonly CalibratedYear[], observed: Observed): Spline[] {
  const observations = [...history.flatMap((year) => arrivalsOf(year, observed)), ...pulls(), ...sumsOfOne()];
  const shares = leastSquares(ORIGINS.length * SEXES.length * AGE_KNOTS.length, observations);
  return ORIGINS.map((origin) =>
    AGE_KNOTS.map((at, knot) => ({
      at,
      values: SEXES.map((_, sex) =>
        Math.max(0, Math.round(RADIX * shares[blockOf(origin, sex) * AGE_KNOTS.length + knot])),
      ),
    })),
  );
}

function arrivalsOf({ projected }: CalibratedYear, observed: Observed): Observation[] {
  const net = cohortResiduals(observed, projected.year);
  const { arrivals } = projected.assumptions;
  const first = arrivals.filter(({ group }) => GROUPS[group].yearsOfResidence === 0);
  const again = arrivals.filter((stream) => !first.includes(stream));
  const weight = 1 / total(projected.immigrations);
  return SEXES.flatMap((name, sex) => {
    const streams = first.map(({ group, persons }) => [blockOf(GROUPS[group].background, sex), persons] as const);
    return AGES_OF_MIGRANTS.map((age) => {
      const cell = sexAge(name, age);
      const returning = again.reduce((sum, { persons, profile }) => sum + persons * profile[cell], 0);
      const terms = productTerms(streams, splineTerms(AGE_KNOTS, age), AGE_KNOTS.length);
      return { terms, value: net[cell] + projected.emigrations[cell] - returning, weight };
    });
  });
}

function* pulls(): Generator<Observation> {
  for (const one of ORIGINS) {
    for (const other of ORIGINS.filter((origin) => origin > one)) {
      for (let sex = 0; sex < SEXES.length; sex++) {
        const difference = [[blockOf(one, sex), 1] as const, [blockOf(other, sex), -1] as const];
        for (const age of AGES_OF_MIGRANTS) {
          yield {
            terms: productTerms(difference, splineTerms(AGE_KNOTS, age), AGE_KNOTS.length),
            value: 0,
            weight: PULL,
          };
        }
      }
    }
  }
}

/** Observations so heavy that each origin's shares sum to 1. */
function sumsOfOne(): Observation[] {
  return ORIGINS.map((origin) => {
    const sexes = SEXES.map((_, sex) => [blockOf(origin, sex), 1] as const);
    const terms = AGES_OF_MIGRANTS.flatMap((age) => productTerms(sexes, splineTerms(AGE_KNOTS, age), AGE_KNOTS.length));
    return { terms, value: 1, weight: 1e8 };
  });
}

import { exp, log } from "../../engine/maths/index.js";
import type { Spline } from "../../projection/defaults/spline.js";
import type { Surface } from "../../projection/defaults/surface.js";
import { SEXES, type Sex, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { leastSquares, predict, productTerms, splineTerms, type Terms } from "../least-squares.js";
import { fitProductRatio, yearlyChange } from "../mortality/lee-carter.js";
import { significant } from "../numbers.js";
import { atRisk } from "./cohorts.js";
import type { Observed } from "./observed.js";
import { FIRST_YEAR, LAST_OBSERVED_YEAR } from "./years.js";

const AGE_KNOTS = [0, 1, 2, 6, 12, 16, 20, 30, 40, 50, 60, 70, 75, 80, 85, 90, 95, 105];
const YEAR_KNOTS = [FIRST_YEAR + 1, 1975, 1990, 2000, 2010, LAST_OBSERVED_YEAR];

/** The future continues the fall since this knot. Men's mortality hardly fell in the decades before. */
const TREND_FROM = 1990;

/** The spline has four knots from then, so this many components of Lee and Carter's model describe it exactly. */
const COMPONENTS = YEAR_KNOTS.filter((year) => year > TREND_FROM).length;

/** Newton's method doubles its correct digits each round. */
const ROUNDS = 5;

interface Cell {
  readonly terms: Terms;
  readonly deaths: number;
  readonly personYears: number;
}

/** The hazards of the observed years, as a compact spline, and the yearly fall in its Lee-Carter forecast. */
export function fitMortalitySchedules(observed: Observed): { hazards: Surface; yearlyFall: Spline } {
  const bySex = SEXES.map((sex) => poissonRegression(cellsOf(observed, sex)));
  const logHazards = (year: number, knot: number): number[] =>
    bySex.map((parameters) => parameters[YEAR_KNOTS.indexOf(year) * AGE_KNOTS.length + knot]);
  const hazards = YEAR_KNOTS.map((year) => ({
    year,
    ages: AGE_KNOTS.map((at, knot) => ({ at, values: logHazards(year, knot).map((own) => significant(exp(own), 3)) })),
  }));
  const [male, female] = bySex.map((parameters) =>
    range(TREND_FROM, LAST_OBSERVED_YEAR).map((year) =>
      AGE_KNOTS.map((age) => predict(termsAt(year, age), parameters)),
    ),
  );
  // The ratio of the sexes gets no drift. Men's fall has been so much steeper that they would come to outlive women.
  const change = yearlyChange(fitProductRatio(male, female, COMPONENTS).product);
  const yearlyFall = AGE_KNOTS.map((at, knot) => ({
    at,
    values: SEXES.map(() => significant(Math.max(0, -change[knot]), 3)),
  }));
  return { hazards, yearlyFall };
}

function termsAt(year: number, age: number): Terms {
  return productTerms(splineTerms(YEAR_KNOTS, year), splineTerms(AGE_KNOTS, age), AGE_KNOTS.length);
}

function cellsOf(observed: Observed, sex: Sex): Cell[] {
  return range(FIRST_YEAR + 1, LAST_OBSERVED_YEAR).flatMap((year) => {
    const [persons, dying] = [atRisk(observed, year), observed.deathProbability(year)];
    return range(0, AGE_KNOTS[AGE_KNOTS.length - 1])
      .filter((age) => persons[sexAge(sex, age)] > 0)
      .map((age) => {
        const cell = sexAge(sex, age);
        const dead = dying[cell] * persons[cell];
        return { terms: termsAt(year, age), deaths: dead, personYears: persons[cell] - dead / 2 };
      });
  });
}

/** Maximum likelihood by iteratively reweighted least squares, starting from the cells' own rates. */
function poissonRegression(cells: readonly Cell[]): number[] {
  let logHazards = cells.map(({ deaths, personYears }) => log((deaths + 0.5) / personYears));
  let parameters: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const observations = cells.map(({ terms, deaths, personYears }, index) => {
      const expected = personYears * exp(logHazards[index]);
      return { terms, value: logHazards[index] + deaths / expected - 1, weight: expected };
    });
    parameters = leastSquares(YEAR_KNOTS.length * AGE_KNOTS.length, observations);
    logHazards = cells.map(({ terms }) => predict(terms, parameters));
  }
  return parameters;
}

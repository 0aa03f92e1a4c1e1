import { LIVING } from "../../../../src/index.js";
import type { Demography } from "../../demography/demography.js";
import { readingsOf } from "../../demography/readings.js";
import { AGE_OF_CERTAIN_DEATH, cellOf } from "../../demography/schedule.js";
import { figuresOf } from "../../files/behaviour.js";
import { SEXES } from "../../files/terms.js";
import { NamedPools } from "../../kinds/named-pools.js";
import { Tally } from "../../records/tally.js";
import { declare, type Reestimation, type Settings } from "../../reestimation.js";
import { Rule } from "../../rule.js";
import { NOT_DRAWN } from "./decisions.js";
import { lawOf } from "./law.js";

const FILE = "retirement/postponement.csv";
const MOST_YEARS = 40;
/** In years: how far two readings of the same mortality may differ through rounding. */
const ROUNDING = 1e-3;

function yearsByCohort(settings: Settings, demography: Demography): (birthYear: number) => number {
  const { age, years_averaged, reference_life_expectancy } = figuresOf(settings, FILE);
  const { base_year, retirement_postponement } = settings.parameters;
  const known = new Map<number, number>();
  const lifeExpectancy = (year: number): number => {
    const dying = demography.deaths().of(year);
    const [men, women] = SEXES.map((sex) => {
      let left = 0;
      for (let later = AGE_OF_CERTAIN_DEATH; later > age; later--) left = (1 - dying[cellOf(sex, later)]) * (1 + left);
      return left + 0.5;
    });
    known.set(year, (men + women) / 2);
    return (men + women) / 2;
  };
  return (birthYear) => {
    const years = Array.from({ length: years_averaged }, (_, back) => Math.max(base_year + 1, birthYear + age - back));
    const mean = years.reduce((sum, year) => sum + (known.get(year) ?? lifeExpectancy(year)), 0) / years.length;
    return retirement_postponement * Math.max(0, mean - reference_life_expectancy);
  };
}

/** Each person's whole years, against the cohort's figure as the harness works it out from the job's mortality. */
export const postponement: Reestimation = declare(
  "shares",
  { step: "retirement.postponement", columns: ["postponement"] },
  (settings) => {
    const [smooth, stepped = smooth] = readingsOf(settings);
    const [yearsOf, inSteps] = [smooth, stepped].map((demography) => yearsByCohort(settings, demography));
    const { youngest, lastStop } = lawOf(settings);
    const tally = new Tally<"postponement">(
      {
        atRisk: { status: LIVING, ages: [youngest, lastStop], who: (person) => person.postponement === NOT_DRAWN },
        outcome: (_, after) => after.postponement,
      },
      MOST_YEARS,
    );
    const rounded = new Rule("everyone has the cohort's postponement, rounded up or down");
    const pools = new NamedPools();
    return {
      source: `${FILE} and ${smooth.deaths().source}`,
      observe(change) {
        for (const { age, cells } of tally.count(change)) {
          const [{ persons, sums }] = cells;
          const years = yearsOf(change.year - age);
          const slack = ROUNDING + Math.abs(inSteps(change.year - age) - years);
          sums.forEach((count, drawn) => {
            if (count === 0) return;
            const describe = (): string =>
              `${drawn} for ${years.toFixed(2)}: ${tally.example(change, cells[0], drawn)}`;
            rounded.check(
              years === 0 && slack === ROUNDING ? drawn === 0 : Math.abs(drawn - years) < 1 + slack,
              describe,
            );
          });
          const up = Math.ceil(years);
          if (up !== years) pools.of(`rounded up to ${up}`).add(persons, sums[up], years % 1, slack);
        }
      },
      evidence: () => [...[tally.inRange, rounded].flatMap((rule) => rule.findings()), ...pools.evidence()],
    };
  },
);

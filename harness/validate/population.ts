import { type Evidence, sum } from "./evidence.js";
import type { Figure } from "./figure.js";

const YEAR = 2024;
const TOLERANCE = 0.03;
const OLDEST = 120;
const FIRST_AGES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90];

/** Residents on 1 January, who are those of our 31 December of the year before. */
export function populationByAge({ result, published }: Evidence): Figure[] {
  const groups = FIRST_AGES.map((first, index) => [first, (FIRST_AGES[index + 1] ?? OLDEST + 1) - 1] as const);
  return [[0, OLDEST] as const, ...groups].map((age) => {
    const persons = sum(published("ssb_population_by_age.csv"), "population", { year: YEAR, age });
    const ages = age[1] < OLDEST ? `Aged ${age[0]}-${age[1]}` : age[0] > 0 ? `Aged ${age[0]}+` : "All ages";
    return {
      topic: "Population",
      measure: `${ages}, 1 January ${YEAR}`,
      ours: sum(result("population"), "persons", { year: YEAR - 1, age }),
      published: persons,
      tolerance: TOLERANCE * persons,
      unit: "persons",
      source: "Statistics Norway, population by age",
      usedInFitting: true,
    };
  });
}

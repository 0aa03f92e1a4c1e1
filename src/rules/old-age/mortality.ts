import type { LongevityInputs } from "./longevity.js";

/** Mortality as a projection has it. The first and last years stand in for those before and after. */
export interface Mortality {
  readonly firstYear: number;
  /** For each year: the probability of dying by age at the end of the year, for men and then, as long, for women. */
  readonly years: readonly Float64Array[];
}

/** The probability of death by age at death, for one sex or, weighted by their survivors, for both. */
export function deathProbabilityOf(
  { firstYear, years }: Mortality,
  sex?: "male" | "female",
): LongevityInputs["deathProbability"] {
  const schedules = new Map<number, Float64Array>();
  return (year, age) => {
    const index = Math.min(years.length - 1, Math.max(0, year - firstYear));
    const schedule = schedules.get(index) ?? byAgeAtDeath(years[index], sex);
    schedules.set(index, schedule);
    return schedule[age] ?? 1;
  };
}

function byAgeAtDeath(probabilities: Float64Array, sex: "male" | "female" | undefined): Float64Array {
  const ages = probabilities.length / 2;
  const alive = [Number(sex !== "female"), Number(sex !== "male")];
  return new Float64Array(ages - 1).map((_, age) => {
    const before = alive[0] + alive[1];
    // A year of age lies half in the year at whose end it is completed, and half in the one before.
    for (const half of [0, 1])
      alive[half] *= Math.sqrt((1 - probabilities[half * ages + age]) * (1 - probabilities[half * ages + age + 1]));
    return before > 0 ? 1 - (alive[0] + alive[1]) / before : 1;
  });
}

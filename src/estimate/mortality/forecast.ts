import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { SEXES } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { lifeExpectancy } from "../life-table.js";
import { quantile } from "../numbers.js";
import { FITTED_AGES, probabilitiesOf } from "./hazards.js";
import type { MortalityModel } from "./model.js";
import { pathsOf } from "./paths.js";

/** The ends of the 80 % prediction interval. */
const BOUNDS = [0.1, 0.9];

export interface Bootstrap {
  readonly paths: number;
  readonly seed: number;
}

export interface ForecastYear {
  readonly year: number;
  /** By sex and age at the end of the year. L is low life expectancy: each rate at the upper end of its interval. */
  readonly deathProbability: Readonly<Record<ProjectedLevel, Float64Array>>;
  /** By sex: the 80 % interval of the paths' own life expectancies at birth, which is narrower than from L to H. */
  readonly lifeExpectancyInterval: readonly (readonly number[])[];
}

/** The years after the fit, through `until`. The paths advance together, so only one year of them is held. */
export function forecastMortality(model: MortalityModel, until: number, { paths, seed }: Bootstrap): ForecastYear[] {
  const futures = pathsOf(model);
  const medium = futures.medium();
  const drawn = range(1, paths).map((path) => futures.drawn(seed, path));
  const byCell = Array.from({ length: SEXES.length * FITTED_AGES }, () => new Float64Array(paths));
  const bySex = SEXES.map(() => new Float64Array(paths));
  const intervalOf = (values: Float64Array): number[] => {
    values.sort();
    return BOUNDS.map((share) => quantile(values, share));
  };
  return range(model.years.last + 1, until).map((year) => {
    drawn.forEach((next, path) => {
      const logHazards = next();
      for (let cell = 0; cell < byCell.length; cell++) byCell[cell][path] = logHazards[cell];
      const probabilities = probabilitiesOf(logHazards);
      for (const [sex, name] of SEXES.entries()) bySex[sex][path] = lifeExpectancy(probabilities, name);
    });
    const intervals = byCell.map(intervalOf);
    const [H, L] = BOUNDS.map((_, end) => probabilitiesOf(Float64Array.from(intervals, (interval) => interval[end])));
    return {
      year,
      deathProbability: { L, M: probabilitiesOf(medium()), H },
      lifeExpectancyInterval: bySex.map(intervalOf),
    };
  });
}

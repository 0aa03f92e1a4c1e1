import { AGES } from "../../projection/dimensions.js";
import type { Observed } from "./observed.js";

/** Those resident on 1 January and the year's newborns, by sex and age at the end of the year. */
export function atRisk({ population, births }: Observed, year: number): Float64Array {
  const start = population.of(year);
  return start.map((_, cell) => (cell % AGES === 0 ? births.of(year)[cell / AGES] : start[cell - 1]));
}

/** Net migration by sex and age: the change in each cohort that deaths do not explain. */
export function cohortResiduals(observed: Observed, year: number): Float64Array {
  const [start, dying] = [atRisk(observed, year), observed.deathProbability(year)];
  return observed.population.of(year + 1).map((end, cell) => end - start[cell] * (1 - dying[cell]));
}

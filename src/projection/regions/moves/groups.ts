import { valuesAt } from "../../defaults/spline.js";
import { AGES, SEX_AGES, SEXES } from "../../dimensions.js";

/** Nobody older moves between regions (Notater 2016/14, section 6.1). */
export const OLDEST_MOVER = 69;

/** Younger boys and girls have the same probabilities of moving (section 6.2). */
export const SEXES_APART_FROM = 15;

export interface Grouping {
  readonly labels: readonly string[];
  /** By sex and age. */
  readonly groupOf: readonly number[];
}

/** Age groups from these ages on, the last of them open. Each sex has its own from `sexesApartFrom`. */
export function ageGroups(firstAges: readonly number[], sexesApartFrom: number): Grouping {
  const labelOf = Array.from({ length: SEX_AGES }, (_, cell) => {
    const band = firstAges.findLastIndex((first) => first <= cell % AGES);
    const ages = band + 1 < firstAges.length ? `${firstAges[band]}-${firstAges[band + 1] - 1}` : `${firstAges[band]}+`;
    return firstAges[band] < sexesApartFrom ? ages : `${SEXES[Math.floor(cell / AGES)]} ${ages}`;
  });
  const labels = [...new Set(labelOf)];
  return { labels, groupOf: labelOf.map((label) => labels.indexOf(label)) };
}

/** The 20 groups of the moving matrix (section 6.4), and for each sex one of those who are too old to be in it. */
export const MOVER_GROUPS: Grouping = ageGroups([0, 6, 17, 22, 25, 27, 29, 32, 36, 42, 52, OLDEST_MOVER + 1], 17);

/** Assumed: the usual shape, with small children following their parents and a peak in the early twenties. */
const USUAL_BY_AGE = [
  [0, 0.02],
  [1, 0.04],
  [7, 0.015],
  [15, 0.01],
  [18, 0.03],
  [20, 0.1],
  [25, 0.11],
  [30, 0.06],
  [40, 0.02],
  [50, 0.012],
  [69, 0.008],
  [80, 0.004],
].map(([at, probability]) => ({ at, values: [probability] }));

/** By sex and age: a yearly chance of moving to another region, for where the data tell nothing of it. */
export const USUAL_MOBILITY: Float64Array = Float64Array.from(
  { length: SEX_AGES },
  (_, cell) => valuesAt(USUAL_BY_AGE, cell % AGES)[0],
);

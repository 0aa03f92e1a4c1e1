import type { Cohort, Sex } from "../engine/index.js";
import { SEXES } from "../projection/dimensions.js";

export interface AgeBandSums {
  readonly sex: Sex;
  /** Such as `30-34`, or `80+` for the last band. */
  readonly ages: string;
  readonly sums: readonly number[];
}

/** Adds up the cohorts' counts by sex and age band, in that order. A band runs until the next one starts. */
export function sumByAgeBand(
  firstAges: readonly number[],
  cohorts: readonly Cohort[],
  counts: readonly (readonly number[])[],
): AgeBandSums[] {
  const bands = SEXES.flatMap((sex) =>
    firstAges.map((first, band) => {
      const ages = band + 1 < firstAges.length ? `${first}-${firstAges[band + 1] - 1}` : `${first}+`;
      return { sex, ages, sums: [] as number[] };
    }),
  );
  cohorts.forEach(({ sex, age }, position) => {
    let band = firstAges.length - 1;
    while (firstAges[band] > age) band--;
    const { sums } = bands[SEXES.indexOf(sex) * firstAges.length + band];
    counts[position].forEach((count, cell) => {
      sums[cell] = (sums[cell] ?? 0) + count;
    });
  });
  return bands.filter(({ sums }) => sums.length > 0);
}

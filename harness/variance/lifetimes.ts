import { formatPrn } from "../../src/index.js";
import { meanOf, mergedRows, type Row, shown, varianceIn, type Workplace } from "./merged.js";

const FIRST_BIRTH_YEARS = [1944, 1964];
const SPAN = 2;
/** Pooled over hundreds of persons, few give the variance of one life. */
const ORDINARY_REPLICATES = 12;
const JOB = {
  base_year: 1990,
  random_seed_change_year: 2025,
  sim_end: 2064,
  sample_size: 0.002,
  select_cohorts: 1,
  selected_cohorts: FIRST_BIRTH_YEARS.map((year) => `${year}-${year + SPAN - 1}`).join(),
  no_of_pension_systems: 1,
  person_lifetimes: 1,
};
const FIGURES = [
  ["person_lifetimes", "age_at_death"],
  ["person_pension_wealth", "pension_wealth"],
] as const;

/**
 * How many ordinary replicates give a person's mean as closely as the stratified ones do. The stratified mean's variance
 * comes from two sets with seeds of their own, and an ordinary replicate's from a third, all pooled over persons.
 */
export async function compareLifetimes(workplace: Workplace, strata: number): Promise<string> {
  const stratifiedSet = (number: number): ReturnType<typeof mergedRows> =>
    mergedRows(workplace, `stratified-${number}`, strata, {
      ...JOB,
      draw_cumulative_mortality: 1,
      random_seed_changed_value: number * 1_000_000,
      random_seed_z_mortality: number,
    });
  const sets = [
    await mergedRows(workplace, "ordinary", ORDINARY_REPLICATES, JOB),
    await stratifiedSet(1),
    await stratifiedSet(2),
  ];
  const rows = FIGURES.flatMap(([table, column]) =>
    FIRST_BIRTH_YEARS.map((first) => {
      const isBorn = ({ birth_year }: Row): boolean => Number(birth_year) >= first && Number(birth_year) < first + SPAN;
      const [ordinary, one, other] = sets.map((rowsOf) => rowsOf(table).filter(isBorn));
      if (one.some(({ id }, at) => id !== other[at]?.id || id !== ordinary[at]?.id))
        throw new Error("The three sets do not share their history.");
      const single = varianceIn(ordinary, column);
      const stratified = meanOf(one.map((row, at) => (Number(row[column]) - Number(other[at][column])) ** 2 / 2));
      const means = [ordinary, [...one, ...other]].map((side) => meanOf(side.map((row) => Number(row[column]))));
      const errors = [single / strata, stratified].map((variance) => shown(Math.sqrt(variance), 2));
      return [
        column,
        `${first}-${first + SPAN - 1}`,
        one.length,
        ...means.map((mean) => shown(mean, 4)),
        ...errors,
        shown(single / stratified, 2),
      ];
    }),
  );
  return formatPrn(
    `The error of a person's mean over ${strata} replicates, and the ordinary replicates that the stratified ones are worth`,
    ["figure", "born", "persons", "mean_ordinary", "mean_stratified", "error_ordinary", "error_stratified", "worth"],
    rows,
  );
}

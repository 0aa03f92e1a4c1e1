/** The processes that have an `exogenous_*` and an `adjustment_*` parameter. */
export type AlignedProcess = "fertility" | "mortality" | "emigration" | "disability" | "sector" | "work";

type AlignmentSettings = { readonly [Name in AlignedProcess as `${"exogenous" | "adjustment"}_${Name}`]: number };

/** The job's parameters that the model reads, under their own names. */
export interface ModelSettings extends AlignmentSettings {
  readonly life_courses: 0 | 1;
  readonly extensions: string | undefined;
  readonly retirement_postponement: number;
  readonly random_seed: number;
  readonly random_seed_change_year: number;
  readonly random_seed_changed_value: number | "none";
  readonly random_seed_z_mortality: number | "auto";
  readonly no_of_repeated_simulations: number;
  readonly draw_cumulative_mortality: 0 | 1;
  readonly person_lifetimes: 0 | 1 | "auto";
  readonly select_cohorts: 0 | 1;
  /** Spans of birth years. */
  readonly selected_cohorts: string;
  readonly match_on_education: 0 | 1;
}

/** The first and last birth year of each span in `selected_cohorts`, such as "1950-1959,1963". */
export function birthYearSpans(text: string): [number, number][] {
  return (text.match(/\d{4}(-\d{4})?/g) ?? []).map((span) => [Number(span.slice(0, 4)), Number(span.slice(-4))]);
}

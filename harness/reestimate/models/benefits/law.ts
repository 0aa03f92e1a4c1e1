import { figuresOf, rowsOf } from "../../files/behaviour.js";
import type { Settings } from "../../reestimation.js";

/** The harness's own reading of the rules in docs/retirement.md. */

export interface Law {
  pensionAge(year: number): number;
  earliestAge(year: number): number;
  latestAge(year: number): number;
  afpAge(year: number): number;
  hasOldAfp(year: number, age: number, sector: number): boolean;
  readonly firstStop: number;
  readonly lastStop: number;
  readonly youngest: number;
}

export function lawOf(settings: Settings): Law {
  const rows = rowsOf(settings, "retirement/age-limits.csv");
  const rules = figuresOf(settings, "retirement/rules.csv");
  const years = rows.map((row) => row.number("year"));
  const agesIn = (column: string): number[] => rows.map((row) => (row.text(column) ? row.number(column) : Infinity));
  const dated = (column: string): ((year: number) => number) => {
    const ages = agesIn(column);
    return (year) => ages[years.findLastIndex((from, index) => from <= year || index === 0)];
  };
  const afpAge = dated("afp_age");
  return {
    pensionAge: dated("pension_age"),
    earliestAge: dated("earliest_age"),
    latestAge: dated("latest_age"),
    afpAge,
    hasOldAfp(year, age, sector) {
      if (sector < 2 || afpAge(year) === Infinity) return false;
      return sector === 2
        ? year <= rules.last_year_of_old_private_afp
        : year - age <= rules.last_cohort_of_old_public_afp;
    },
    firstStop: rules.first_retirement_age,
    lastStop: rules.last_retirement_age,
    youngest: Math.min(rules.first_retirement_age, ...agesIn("earliest_age"), ...agesIn("afp_age")),
  };
}

import type { PensionInputs } from "../../model/pensions/systems.js";
import { type Figure, monthOf } from "../../rules/book/figure.js";
import { formatStart, isByCohort } from "../pensions/rule-files.js";
import type { Facts } from "./past-parameters.js";

/** These do nothing for a cohort below RETIRING_AGE. Any other rule by cohort counts from the cohort's birth. */
const OF_RETIREMENT = [
  "cohort.withdrawal_shift",
  "cohort.withdrawal_age",
  "cohort.age_rise",
  "cohort.last_disabled_accrual_age",
  "cohort.worn_out_supplement",
];
const RETIRING_AGE = 60;

/** The values that a rule has had through `year`, in a form that does not depend on how they were stated. */
function pastOf(name: string, { values, unit }: Figure, year: number): string {
  const namesLowAge = unit === "years of age" && values.some(({ value }) => value > 0 && value < RETIRING_AGE);
  const lastCohort = OF_RETIREMENT.includes(name) && !namesLowAge ? year - RETIRING_AGE : year;
  const last = isByCohort(name) ? lastCohort : monthOf(year, 12);
  const start = (from: number): string => `${isByCohort(name) ? "" : "from "}${formatStart(name, from)}`;
  const changes = values.filter(
    ({ from, value }, index) => index > 0 && from <= last && value !== values[index - 1].value,
  );
  return [values[0].value, ...changes.map(({ from, value }) => `${value} ${start(from)}`)].join(", ");
}

/** Each rule in which a pension system has differed from current law through `year`. */
export function pastRules({ current, books }: Pick<PensionInputs, "current" | "books">, year: number): Facts {
  const entries = books.flatMap((book, index) =>
    Object.entries(book).flatMap(([name, figure]) => {
      const past = pastOf(name, figure, year);
      return past === pastOf(name, current[name], year) ? [] : [[`${name} of pension system ${index + 1}`, past]];
    }),
  );
  return Object.fromEntries(entries);
}

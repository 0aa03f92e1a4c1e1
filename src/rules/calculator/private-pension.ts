import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { premium, shortestPayout } from "../occupational/defined-contribution.js";
import { range } from "../range.js";
import { ageOn, countedEarnings } from "./history.js";
import type { Situation } from "./situation.js";
import { employerIn } from "./situation.js";

/** Defined contribution. Each premium is paid at the end of its year, and payout starts with the old-age pension. */
export function privatePension(situation: Situation, start: Month): Kroner {
  const { sheet, person, cohort, longevity, month } = situation;
  if (month < start) return 0;
  const { rate, upperRate, lifelong } = person.privatePlan;
  let capital = 0;
  for (const year of range(cohort.birthYear, yearOf(start) - 1)) {
    const rules = sheet.inYear(year);
    if (capital > 0) capital *= 1 + rules.economy.return;
    if (employerIn(situation, year)?.startsWith("private"))
      capital += premium(countedEarnings(sheet, person, year), rate, upperRate, rules);
  }
  if (capital === 0) return 0;
  sheet.step(
    "Capital at the start",
    capital,
    "each year's premium, held within the law's limits, with its return",
    "OTP-loven § 4; forskrift 2000-12-22-1413",
    { rate, upperRate },
  );
  const age = Math.floor(ageOn(person, start));
  const span = lifelong
    ? Math.max(1, Math.round(longevity.table(cohort.birthYear).expectancy(age)))
    : shortestPayout(capital, age, sheet.on(start));
  sheet.step(
    "Years of payout",
    span,
    lifelong ? "life expectancy" : "the fewest allowed",
    "innskuddspensjonsloven § 7-4",
  );
  const grown = range(yearOf(start) + 1, yearOf(month)).reduce(
    (sum, year) => sum * (1 + sheet.inYear(year).economy.return),
    capital,
  );
  const hasEnded = !lifelong && month >= start + 12 * span;
  return sheet.step(
    "Private pension now",
    hasEnded ? 0 : grown / span,
    "capital with its return since / years of payout, until those have passed",
    "innskuddspensjonsloven § 7-4",
  );
}

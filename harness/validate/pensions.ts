import { type Evidence, sum } from "./evidence.js";
import type { Figure } from "./figure.js";

const YEAR = 2017;
const RECIPIENT_TOLERANCE = 0.03;
const EXPENDITURE_TOLERANCE = 0.1;

/** Those whom system 1 pays an old-age pension at home, and what it pays them. */
export function oldAgePensions({ result, published }: Evidence): Figure[] {
  const ours = (column: string): number =>
    sum(result("pensions"), column, { year: YEAR, pension_system: 1, scheme: "old_age", residence: "resident" });
  const pensioners = sum(published("ssb_pensioners_and_income_by_sex.csv"), "old_age_pensioners", { year: YEAR });
  const paid = sum(published("nav_benefit_expenditure.csv"), "million_nok", { year: YEAR, benefit: "old_age_pension" });
  return [
    {
      topic: "Pensions",
      measure: `Residents paid an old-age pension, ${YEAR}`,
      ours: ours("recipients"),
      published: pensioners,
      tolerance: RECIPIENT_TOLERANCE * pensioners,
      unit: "persons",
      source: "Statistics Norway, old-age pensioners",
      usedInFitting: true,
    },
    {
      topic: "Pensions",
      measure: `Old-age pensions paid to residents, ${YEAR}`,
      ours: ours("expenditure_nominal") / 1e6,
      published: paid,
      tolerance: EXPENDITURE_TOLERANCE * paid,
      unit: "million kroner",
      source: "NAV, expenditure by benefit",
      usedInFitting: false,
    },
  ];
}

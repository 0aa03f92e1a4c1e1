import { type Conditions, type Entry, type Evidence, sum, where } from "./evidence.js";
import type { Figure } from "./figure.js";

const SURVEY_YEARS = [2010, 2012] as const;
const EMPLOYMENT_YEARS = [1995, 2000, 2005, 2010, 2015, 2020, 2024];
const PEOPLE = { male: "men", female: "women" };
const COMMON = { topic: "Work", tolerance: 3, unit: "per cent", usedInFitting: true };

/** Per cent of the residents in an age group such as 20-24. */
function percentOf({ result }: Evidence, column: string, ageGroup: string, conditions: Conditions): number {
  const [from, to] = ageGroup.split("-").map(Number);
  const rows = where(result("labour_supply_by_age"), { ...conditions, age_from: [from, to] });
  return (100 * sum(rows, column)) / sum(rows, "persons");
}

/** Our labour force beside the survey's, as a mean over the three years that are published by sex and age. */
export function participationBySexAndAge(evidence: Evidence): Figure[] {
  const surveyed = where(evidence.published("oecd_labour_force_participation.csv"), { year: SURVEY_YEARS });
  const ageGroups = [...new Set(surveyed.map((entry) => entry.text("age_group")))];
  const mean = (entries: readonly Entry[]): number => sum(entries, "participation_percent") / entries.length;
  return Object.entries(PEOPLE).flatMap(([sex, people]) =>
    ageGroups.map((ages) => ({
      ...COMMON,
      measure: `In the labour force, ${people} ${ages}, ${SURVEY_YEARS.join("-")}`,
      ours: percentOf(evidence, "labour_force", ages, { sex, year: SURVEY_YEARS }),
      published: mean(where(surveyed, { sex, age_group: ages })),
      source: "OECD, labour force participation",
    })),
  );
}

/** Our share who earn a basic amount in the year, beside the share employed in a week. The two are near, not equal. */
export function employment(evidence: Evidence): Figure[] {
  const totals = where(evidence.published("eurostat_employment_by_sex.csv"), { citizenship: "all" });
  const bySex = EMPLOYMENT_YEARS.flatMap((year) =>
    Object.entries(PEOPLE).map(([sex, people]) => ({
      ...COMMON,
      measure: `Working against employed, ${people} 15-64, ${year}`,
      ours: percentOf(evidence, "working", "15-64", { sex, year }),
      published: sum(totals, "employed_percent", { sex, year }),
      source: "Eurostat, employment rate",
    })),
  );
  const byAge = evidence.published("ssb_employment_by_age.csv").map((entry) => {
    const [year, ages] = [entry.number("year"), entry.text("age_group")];
    return {
      ...COMMON,
      measure: `Working against employed, aged ${ages}, ${year}`,
      ours: percentOf(evidence, "working", ages, { year }),
      published: entry.number("employed_percent"),
      source: "Statistics Norway, register-based employment",
    };
  });
  return [...bySex, ...byAge];
}

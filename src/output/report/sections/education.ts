import type { ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";
import { percentOf } from "../series.js";

/** Each level's categories begin with its name. */
const LEVELS = [
  ["Upper secondary", /^upper_secondary/],
  ["Bachelor", /^bachelor/],
  ["Master or doctorate", /^(master|phd)/],
  ["Lower secondary or unknown", /^(lower_secondary|unknown)/],
] as const;

const WORKING_AGES = new Set<unknown>(["25-29", "30-34", "35-44", "45-54", "55-64"]);
const COLUMNS = ["year", "age_group", "education", "persons"] as const;

export function educationSection({ tables }: ReportInput): Section {
  const adults = Rows.of(tables.education, COLUMNS).where("age_group", (group) => WORKING_AGES.has(group));
  const allAdults = adults.sum("persons", "year");
  const students = Rows.of(tables.students, COLUMNS);
  const atLevel = (rows: typeof adults, level: RegExp) =>
    rows.where("education", (category) => level.test(String(category))).sum("persons", "year");
  return {
    id: "education",
    title: "Education",
    figures: [
      {
        id: "completed-education",
        title: "Highest completed education",
        note: "Residents aged 25-64.",
        table: "education",
        views: lineView(
          { unit: "per cent" },
          LEVELS.map(([label, level]) => [label, percentOf(atLevel(adults, level), allAdults)]),
        ),
      },
      {
        id: "students",
        title: "Pupils and students",
        note: "Residents in education beyond compulsory school, by the level that they are taking.",
        table: "students",
        views: lineView(
          { unit: "persons" },
          LEVELS.map(([label, level]) => [label, atLevel(students, level)]),
        ),
      },
    ],
  };
}

import type { ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";
import { difference } from "../series.js";

const FLOWS = ["births", "deaths", "immigrations", "emigrations"] as const;
const A_YEAR = { unit: "persons a year" };

export function eventsSection({ tables }: ReportInput): Section {
  const vital = Rows.of(tables.vital_statistics, ["year", ...FLOWS]);
  // The base year's flows are 0 only because that year is not simulated.
  const [baseYear] = vital.numbers("year");
  const flows = vital.where("year", (year) => year !== baseYear);
  const [births, deaths, immigrations, emigrations] = FLOWS.map((flow) => flows.sum(flow, "year"));
  const emigrants = Rows.of(tables.emigrants, ["year", "abroad"]);
  return {
    id: "events",
    title: "Births, deaths and migration",
    figures: [
      {
        id: "births-and-deaths",
        title: "Births and deaths",
        table: "vital_statistics",
        views: lineView(A_YEAR, [
          ["Births", births],
          ["Deaths", deaths],
        ]),
      },
      {
        id: "migration",
        title: "Immigration and emigration",
        table: "vital_statistics",
        views: lineView(A_YEAR, [
          ["Immigration", immigrations],
          ["Emigration", emigrations],
        ]),
      },
      {
        id: "growth",
        title: "Where growth comes from",
        table: "vital_statistics",
        views: lineView(A_YEAR, [
          ["Births less deaths", difference(births, deaths)],
          ["Net immigration", difference(immigrations, emigrations)],
        ]),
      },
      {
        id: "emigrants",
        title: "Emigrants alive abroad",
        note: "Those who have emigrated during the run, on 31 December.",
        table: "emigrants",
        views: lineView({ unit: "persons" }, [["Emigrants", emigrants.sum("abroad", "year")]]),
      },
    ],
  };
}

import type { ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";

const A_YEAR = { unit: "persons a year" };

export function eventsSection({ tables }: ReportInput): Section {
  const vital = Rows.of(tables.vital_statistics, ["year", "births", "deaths", "immigrations", "emigrations"]);
  // The base year's flows are 0 only because that year is not simulated.
  const [baseYear] = vital.numbers("year");
  const flows = vital.where("year", (year) => year !== baseYear);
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
          ["Births", flows.sum("births", "year")],
          ["Deaths", flows.sum("deaths", "year")],
        ]),
      },
      {
        id: "migration",
        title: "Immigration and emigration",
        table: "vital_statistics",
        views: lineView(A_YEAR, [
          ["Immigration", flows.sum("immigrations", "year")],
          ["Emigration", flows.sum("emigrations", "year")],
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

import type { ReportInput, Section } from "../content.js";
import { type Labelled, lineView } from "../lines.js";
import { Rows } from "../rows.js";
import { percentOf, type Series } from "../series.js";
import { kronerOf } from "./money.js";

export function labourSection(input: ReportInput): Section {
  const all = Rows.of(input.tables.labour_supply, ["year", "sex", "persons", "labour_force", "man_years", "earnings"]);
  const bySex = (measure: (rows: typeof all) => Series): Labelled[] => [
    ["Men", measure(all.where("sex", "male"))],
    ["Women", measure(all.where("sex", "female"))],
    ["Both", measure(all)],
  ];
  const force = (rows: typeof all): Series => rows.sum("labour_force", "year");
  const common = { note: "Residents aged 15-75.", table: "labour_supply" };
  return {
    id: "labour",
    title: "Labour force",
    figures: [
      { ...common, id: "labour-force", title: "The labour force", views: lineView({ unit: "persons" }, bySex(force)) },
      {
        ...common,
        id: "participation",
        title: "Share in the labour force",
        views: lineView(
          { unit: "per cent" },
          bySex((rows) => percentOf(force(rows), rows.sum("persons", "year"))),
        ),
      },
      {
        ...common,
        id: "man-years",
        title: "Work done",
        views: lineView(
          { unit: "man-years" },
          bySex((rows) => rows.sum("man_years", "year")),
        ),
      },
      {
        ...common,
        id: "earnings",
        title: "Earnings",
        views: lineView(
          { unit: kronerOf(input) },
          bySex((rows) => rows.sum("earnings", "year")),
        ),
      },
    ],
  };
}

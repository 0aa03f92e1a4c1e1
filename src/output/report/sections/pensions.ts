import type { View } from "../chart.js";
import type { Figure, ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { ratio } from "../series.js";
import { kronerOf } from "./money.js";
import { bySystem, type Payments, paymentsOf, systemLabel } from "./pension-terms.js";

/** Nobody is in two schemes of one group in a year, so a group's recipients can be added. */
const SCHEMES: readonly (readonly [string, readonly unknown[]])[] = [
  ["Old age", ["old_age"]],
  ["Disability", ["disability"]],
  ["AFP", ["afp_old", "afp_private", "afp_public"]],
  ["Public occupational", ["public_occupational"]],
  ["Private occupational", ["private_occupational"]],
  ["Work assessment", ["work_assessment"]],
  ["Survivors and children", ["survivor", "child"]],
];

const RESIDENCES = [
  ["resident", "at home"],
  ["abroad", "abroad"],
] as const;

export function pensionsSection(input: ReportInput): Section {
  const payments = paymentsOf(input);
  const kroner = kronerOf(input);

  const byScheme = (rows: Payments, column: "recipients" | "expenditure", unit: string): View[] =>
    rows.numbers("pension_system").flatMap((system) => {
      const own = rows.where("pension_system", system);
      const paidUnder = (schemes: readonly unknown[]) => own.where("scheme", (scheme) => schemes.includes(scheme));
      const lines = SCHEMES.map(([label, schemes]) => [label, paidUnder(schemes).sum(column, "year")] as const);
      return lineView({ unit }, lines, systemLabel(input, system));
    });

  const homeAndAbroad = (id: string, title: string, note: string, viewsOf: (rows: Payments) => View[]): Figure[] =>
    RESIDENCES.map(([residence, place]) => ({
      id: `${id}-${residence}`,
      title: `${title} ${place}`,
      note,
      table: "pensions",
      views: viewsOf(payments.where("residence", residence)),
    }));

  const meanPension = (rows: Payments) => ratio(rows.sum("expenditure", "year"), rows.sum("recipients", "year"));

  return {
    id: "pensions",
    title: "Pensioners and expenditure",
    figures: [
      ...homeAndAbroad(
        "recipients",
        "Recipients",
        "Paid in the year and alive at its end. A person can be in several schemes. AFP is the contractual pension.",
        (rows) => byScheme(rows, "recipients", "persons"),
      ),
      ...homeAndAbroad("expenditure", "Expenditure", "All that was paid in the year, before tax.", (rows) =>
        byScheme(rows, "expenditure", kroner),
      ),
      ...homeAndAbroad(
        "mean-pension",
        "Mean old-age pension",
        "The year's expenditure for each recipient at its end, before tax.",
        (rows) => lineView({ unit: kroner }, bySystem(input, rows.where("scheme", "old_age"), meanPension)),
      ),
    ],
  };
}

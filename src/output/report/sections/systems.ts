import type { ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { dataTable, fileLink, formatFigure, html, type Markup } from "../markup.js";
import type { Series } from "../series.js";
import { kronerOf } from "./money.js";
import { bySystem, type Payments, paymentsOf, systemLabel } from "./pension-terms.js";
import { winnersFigures } from "./winners.js";

const BILLION = 1e9;

const spent = (rows: Payments): Series => rows.sum("expenditure", "year");

function lastYearSideBySide(input: ReportInput, payments: Payments): Markup {
  const year = payments.numbers("year").at(-1) ?? 0;
  const rows = payments.numbers("pension_system").map((system) => {
    const own = payments.where("pension_system", system).where("year", year);
    const billions = [own.where("scheme", "old_age"), own].map((each) => spent(each).get(year)?.value ?? Number.NaN);
    const changes = input.systems[system - 1]?.changes ?? [];
    return [
      html`${systemLabel(input, system)}${changes.length > 0 && html`<small>${changes.join("; ")}</small>`}`,
      ...billions.map((kroner) => (Number.isFinite(kroner) ? formatFigure(kroner / BILLION, 1) : "")),
    ];
  });
  const columns = [
    { heading: "System" },
    { heading: "Old-age pensions", isNumeric: true },
    { heading: "All schemes", isNumeric: true },
  ];
  return html`<p>The systems pay the same persons on the same life courses, and system 1 shapes their behaviour.
${fileLink(["sim.report.multiple_parameters"])} has every rule that differs. The table gives expenditure in ${year},
at home and abroad, in billion ${kronerOf(input)}.</p>
${dataTable(`Expenditure in ${year}`, columns, rows)}`;
}

export function systemsSection(input: ReportInput): Section {
  const heading = { id: "systems", title: "Pension systems side by side" };
  const payments = paymentsOf(input);
  if (payments.numbers("pension_system").length < 2) return heading;
  const kroner = { unit: kronerOf(input) };
  return {
    ...heading,
    body: lastYearSideBySide(input, payments),
    figures: [
      {
        id: "old-age-by-system",
        title: "Expenditure on old-age pensions",
        note: "The National Insurance's, at home and abroad.",
        table: "pensions",
        views: lineView(kroner, bySystem(input, payments.where("scheme", "old_age"), spent)),
      },
      {
        id: "all-schemes-by-system",
        title: "Expenditure on all schemes",
        note: "Pensions and benefits, at home and abroad.",
        table: "pensions",
        views: lineView(kroner, bySystem(input, payments, spent)),
      },
      ...winnersFigures(input),
    ],
  };
}

import type { ReportInput, Section } from "../content.js";
import { fileLink, formatFigure, html } from "../markup.js";

export function tablesSection({ tables }: ReportInput): Section {
  const items = Object.entries(tables).map(
    ([name, { title, rows }]) =>
      html`<li>${fileLink(["tables", `${name}.csv`], `${name}.csv`)} <small>${formatFigure(rows.length)}
${rows.length === 1 ? "row" : "rows"}, also as ${fileLink(["tables", `${name}.prn`], ".prn")}</small>
<span>${title}</span></li>\n`,
  );
  return {
    id: "tables",
    title: "All tables",
    body: html`<p>The links work while this file lies in its results folder. ${fileLink(["run.json"])} has every
parameter and the hash of every input.</p>
<ul class="tables">${items}</ul>`,
  };
}

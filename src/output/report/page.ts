import { createHash } from "node:crypto";
import { DATA_ELEMENT, type PageData, type View } from "./chart.js";
import type { Figure, ReportInput, Section } from "./content.js";
import { fileLink, html, jsonElement, Markup, scriptElement } from "./markup.js";

/** What the build makes of browser/. */
export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

const BANDS = "A band is the table's interval. Where a line adds or divides cells, it is the widest that theirs allow.";

const hasBand = ({ chart }: View): boolean => chart.kind === "lines" && chart.lines.some(({ band }) => band);

function figureOf({ id, title, note, table, views }: Figure): Markup {
  const notes = [note, views.some(hasBand) && BANDS].filter(Boolean).join(" ");
  return html`<figure id="${id}"><figcaption><h3>${title}</h3>${notes !== "" && html`<p>${notes}</p>`}</figcaption>
<div class="foot"><p>Table: ${fileLink(["tables", `${table}.csv`], `${table}.csv`)}</p></div></figure>\n`;
}

function sectionOf({ id, title, body, figures = [] }: Section): Markup {
  return html`<section id="${id}"><h2>${title}</h2>
${body}${figures.length > 0 && html`<div class="figures">${figures.map(figureOf)}</div>`}</section>\n`;
}

function standing({ provenance }: ReportInput): Markup {
  if (!provenance.some(({ basis }) => basis === "assumed")) {
    return html`<strong>These results are not official.</strong> They are as good as <a href="#inputs">the inputs</a>.
With the default parameters, results are illustrative.`;
  }
  return html`<strong>These results are illustrative, not official.</strong> They rest on fitted and
<a href="#inputs">assumed parameters</a>, and are not Statistics Norway's.`;
}

function headerOf(input: ReportInput, sections: readonly Section[]): Markup {
  const { job, settings, cautions, warnings, lastHistoryYear } = input;
  const warned = html`<a href="#checks">${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"}</a>`;
  return html`<header><p class="kicker">mosart-ts report</p><h1>${job}</h1>
<div class="notice"><p>${standing(input)}</p>${cautions.map((caution) => html`<p>${caution}</p>`)}
${warnings.length > 0 && html`<p>The run gave ${warned}.</p>`}</div>
<dl>${settings.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
<p>The years after ${lastHistoryYear} are projection, and are shaded in the charts. The rest are the model's
version of history, and can differ from published statistics.</p>
<noscript><p class="notice">The charts need JavaScript. The tables that they link to do not.</p></noscript>
<nav aria-label="Sections"><ul>${sections.map(({ id, title }) => html`<li><a href="#${id}">${title}</a></li>`)}</ul></nav>
</header>`;
}

export function formatPage(input: ReportInput, sections: readonly Section[], { script, style }: PageAssets): string {
  const figures = sections.flatMap((section) => section.figures ?? []);
  const data: PageData = {
    lastHistoryYear: input.lastHistoryYear,
    figures: Object.fromEntries(figures.map(({ id, views }) => [id, views])),
  };
  // The browser then runs this one script and fetches nothing, whatever text the page holds.
  const hash = createHash("sha256").update(script).digest("base64");
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${input.job}: mosart-ts report</title>
<style>${new Markup(style)}</style>
</head>
<body>
${headerOf(input, sections)}
<main>
${sections.map(sectionOf)}</main>
<footer><p>Made by mosart-ts ${input.version}, an independent implementation of Statistics Norway's MOSART. The charts are
drawn with Observable Plot and D3, whose licences are in this file's source.</p></footer>
${jsonElement(DATA_ELEMENT, data)}
${scriptElement(script)}
</body>
</html>
`.source;
}

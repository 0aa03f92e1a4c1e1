import { escapeMarkup } from "../../reports.js";
import type { Comparison } from "../compare.js";
import type { Pair } from "../replay/align.js";
import type { Results } from "../sides/results.js";
import type { TableDifference } from "../tables/compare-tables.js";
import { parseTable } from "../tables/parse.js";
import { causeParagraphs } from "./cause-lines.js";
import { conclusion, ILLUSTRATIVE } from "./conclusion.js";
import { describeKey, type Line } from "./phrases.js";
import { COLOURS, plotSeries } from "./plots.js";
import { type Series, seriesOf } from "./series.js";
import { columnLine, noiseLine, shapeLine } from "./table-lines.js";

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 1060px; margin: 2rem auto;
  padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin-bottom: .2rem }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; padding-top: .7rem; border-top: 1px solid #ccc }
h3 { font-size: 1rem; margin: 1rem 0 .2rem }
ul { margin: .2rem 0; padding-left: 1.4rem }
.note { color: #555; margin-top: 0 }
.columns, .figures { display: flex; flex-wrap: wrap; gap: 0 2rem }
.columns > section { flex: 0 1 500px; min-width: 0; display: flex; flex-direction: column }
.columns > section:has(figure + figure) { flex-basis: 100% }
.figures { margin-top: auto }
figure { margin: .7rem 0; width: 500px; max-width: 100% }
figcaption { font-size: .9rem }
.key { float: right; margin-left: .8rem }
.key::before { content: ""; display: inline-block; width: 1.5rem; margin-right: .3rem; vertical-align: middle }
.a::before { border-top: 5px solid ${COLOURS.a} }
.b::before { border-top: 2px solid ${COLOURS.b} }
`;

function list(items: readonly Line[] = []): string {
  if (items.length === 0) return "";
  return `<ul>${items.map(({ text, under }) => `<li>${escapeMarkup(text)}${list(under)}</li>`).join("")}</ul>`;
}

const headed = (tag: "h2" | "h3", { text, under }: Line): string =>
  `<${tag}>${escapeMarkup(text)}</${tag}>${list(under)}`;

function figure(series: Series): string {
  const caption = [`${series.column} by ${series.along}`, describeKey(series.fixed)].filter(Boolean).join(", for ");
  const legend = '<span class="key b">B, new</span><span class="key a">A, old</span>';
  return `<figure><figcaption>${legend}${escapeMarkup(caption)}</figcaption>${plotSeries(series)}</figure>`;
}

function tableSection(difference: TableDifference, results: Pair<Results>): string[] {
  const { table, columns } = difference;
  const heading = headed("h2", shapeLine(difference));
  if (columns.length === 0) return [heading];
  const [a, b] = results.map(({ tables }) => parseTable(tables[table], table));
  const sections = columns.map((column) => {
    const figures = seriesOf([a, b], column).map(figure).join("\n");
    return `<section>${headed("h3", columnLine(column))}<div class="figures">${figures}</div></section>`;
  });
  return [heading, '<div class="columns">', ...sections, "</div>"];
}

/** One page that needs no other file, runs no script and fetches nothing. */
export function formatPage(comparison: Comparison, results: Pair<Results>): string {
  const { sides, tables, noise, illustrative } = comparison;
  const [sideLines, ...causes] = causeParagraphs(comparison);
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${escapeMarkup(`${sides[0].name} and ${sides[1].name} compared`)}</title>`,
    `<style>${STYLE}</style>\n</head>\n<body>`,
    `<h1>${escapeMarkup(conclusion(comparison))}</h1>`,
    ...(illustrative ? [`<p class="note">${ILLUSTRATIVE}</p>`] : []),
    list(sideLines),
    ...causes.flat().map((line) => headed("h3", line)),
    ...(noise ? [headed("h3", noiseLine(noise, tables))] : []),
    ...tables.flatMap((table) => tableSection(table, results)),
    "</body>\n</html>\n",
  ].join("\n");
}

import { sectionsOf } from "../../../src/output/report/report.js";

/** A table from a line of column names, and rows. */
export const table = (columns, ...rows) => ({ title: "A table", columns: columns.split(" "), rows });

export const inputWith = (changes) => ({
  job: "job",
  version: "1.2.3",
  settings: [],
  cautions: [],
  lastHistoryYear: 2001,
  priceYear: 2024,
  systems: [],
  ownFiles: [],
  assumedParameters: [],
  provenance: [],
  warnings: [],
  tables: {},
  alignments: new Map(),
  ...changes,
});

/** The views of every figure that these tables give, by the figure's id. */
export function viewsOf(tables, changes = {}) {
  const figures = sectionsOf(inputWith({ tables, ...changes })).flatMap(({ figures = [] }) => figures);
  return Object.fromEntries(figures.map(({ id, views }) => [id, views]));
}

/** The values of a view's lines, by label. */
export const valuesOf = ({ chart }) => Object.fromEntries(chart.lines.map(({ label, values }) => [label, values]));

/** Ends an element, an attribute, a comment and a script, starts others, and holds String.replace's patterns. */
export const MARKUP = `"'></title></script><!--<script>alert(1)</script><img src=x onerror=alert(1)>&amp; $& æ`;

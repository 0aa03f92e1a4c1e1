import type { ReportInput, Section } from "../content.js";
import { type Content, dataTable, html } from "../markup.js";

type Provenance = ReportInput["provenance"];

/** From the least to the most certain. */
const BASES: Readonly<Record<Provenance[number]["basis"], readonly [string, string]>> = {
  assumed: ["Assumed", "Chosen by judgement. These are neither estimates nor official figures."],
  unverified: ["Unverified", "Meant to be law or published figures, but not checked against the source."],
  fitted: ["Fitted", "Fitted to the data that the source names."],
  published: ["Published", "Taken from a publication."],
  statute: ["Statute", "Set by law or regulation."],
};

/** Most coefficient files have the same remark as their source, and so share a row. */
function rowsBySource(entries: Provenance): string[][] {
  const names = new Map<string, string[]>();
  for (const { name, source } of entries) names.set(source, [...(names.get(source) ?? []), name]);
  return [...names].map(([source, list]) => [list.join(", "), source]);
}

function group(title: string, meaning: string, count: number, table: Content, isOpen: boolean): Content {
  if (count === 0) return false;
  return html`<details${isOpen && html` open`}><summary>${title} (${count})</summary><p>${meaning}</p>\n${table}</details>\n`;
}

export function inputsSection({ provenance, ownFiles }: ReportInput): Section {
  const bases = Object.entries(BASES).map(([basis, [title, meaning]]) => {
    const entries = provenance.filter((entry) => entry.basis === basis);
    const table = dataTable(`${title} inputs`, [{ heading: "Input" }, { heading: "Source" }], rowsBySource(entries));
    return group(title, meaning, entries.length, table, basis === "assumed" || basis === "unverified");
  });
  const files = dataTable(
    "The job's own files",
    [{ heading: "File" }, { heading: "Read as" }],
    ownFiles.map(({ name, file }) => [file, name]),
  );
  const own = group("The job's own files", "Given by the job, in place of defaults.", ownFiles.length, files, true);
  return {
    id: "inputs",
    title: "What the inputs rest on",
    body: html`<p>An input whose figures rest on different things is listed under each of them.</p>\n${own}${bases}`,
  };
}

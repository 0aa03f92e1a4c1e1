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

/** The coefficient files of one folder share a row where they share a source. */
function rowsOf(entries: Provenance): Content[][] {
  const rows = new Map<string, { folder: string; source: string; names: string[] }>();
  for (const { name, source } of entries) {
    const folder = name.endsWith(".csv") ? name.slice(0, name.lastIndexOf("/") + 1) : "";
    const key = JSON.stringify([folder || name, source]);
    const row = rows.get(key) ?? { folder, source, names: [] };
    row.names.push(name.slice(folder.length));
    rows.set(key, row);
  }
  return [...rows.values()].map(({ folder, source, names }) => [
    folder ? html`${folder}<small>${names.join(", ")}</small>` : names.join(", "),
    source,
  ]);
}

function group(title: string, meaning: string, count: number, table: Content, isOpen: boolean): Content {
  if (count === 0) return false;
  return html`<details${isOpen && html` open`}><summary>${title} (${count})</summary><p>${meaning}</p>\n${table}</details>\n`;
}

export function inputsSection({ provenance, ownFiles, assumedParameters }: ReportInput): Section {
  const bases = Object.entries(BASES).map(([basis, [title, meaning]]) => {
    const entries = provenance.filter((entry) => entry.basis === basis);
    const table = dataTable(`${title} inputs`, [{ heading: "Input" }, { heading: "Source" }], rowsOf(entries));
    return group(title, meaning, entries.length, table, basis === "assumed" || basis === "unverified");
  });
  const files = dataTable(
    "The job's own files",
    [{ heading: "File" }, { heading: "Read as" }],
    ownFiles.map(({ name, file }) => [file, name]),
  );
  const own = group("The job's own files", "Given by the job, in place of defaults.", ownFiles.length, files, true);
  const values = dataTable("Assumed parameters", [{ heading: "Parameter" }, { heading: "Value" }], assumedParameters);
  const meaning =
    "Parameters of the control files that stand at a default chosen by judgement. Not every run uses them.";
  const parameters = group("Assumed parameters", meaning, assumedParameters.length, values, false);
  return {
    id: "inputs",
    title: "What the inputs rest on",
    body: html`<p>An input whose figures rest on different things is listed under each of them.</p>\n${own}${bases}${parameters}`,
  };
}

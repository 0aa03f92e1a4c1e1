import { type Definition, describeBasis, type Section } from "../parameters/definition.js";
import { OVERRIDE_PREFIX, overrideMethod } from "../parameters/draws.js";
import { SECTIONS } from "../parameters.js";
import { code, page, prose, table } from "./markdown.js";

const INTRODUCTION = `# Parameters

Every name that a control file or \`--set\` accepts. [Jobs](jobs.md) explains the format. Each section names the control
file in which \`mosart new\` puts its parameters; any \`*.con\` file of the job will do.

The default of a figure in the model is marked with its basis: **statute**, **published**, **fitted** or **assumed**.
"Manual" is Statistics Norway's *MOSART 7.5 Teknisk dokumentasjon* (Notater 2025/4).`;

const OVERRIDES = `## Methods of single draws

\`${OVERRIDE_PREFIX}NAME\` takes ${overrideMethod.expected}, and replaces the \`stratified_*\` choice for the draw NAME, or for
all the draws whose names have NAME before a dot. The numbers mean what they do in the \`stratified_*\` parameter for that
kind of draw.`;

function row([name, { kind, default: value, description, basis }]: [string, Definition]): string[] {
  const marked = basis ? `${code(value)}, ${describeBasis(basis)}` : code(value);
  return [code(name), marked, prose(kind.expected), prose(description)];
}

function section({ title, controlFile, definitions }: Section): string {
  const rows = Object.entries(definitions).map(row);
  return `## ${title} (${code(controlFile)})\n\n${table(["Name", "Default", "Values", "Meaning"], rows)}`;
}

/** The text of docs/parameters.md. */
export function parameterPage(): string {
  return page("the schema in src/job/parameters/", [INTRODUCTION, ...SECTIONS.map(section), OVERRIDES]);
}

import type { VariableDescription } from "../variables.js";
import { code, codeList, page, prose, table } from "./markdown.js";

const INTRODUCTION = `# Variables

What the [tables](tables.md#variables) and [model populations](model-population.md#variables) of the whole model can
name. \`mosart variables JOB\` lists those of any job: it has fewer without life courses or pensions, and more with
[regions](regions.md#persons) or a [module](extending.md). "Takes" gives the modifiers that a variable has beyond those
of every variable.`;

const MODIFIERS: Readonly<Record<VariableDescription["takes"][number], string>> = {
  dating: "`=AsAge`",
  deflator: "`:N`",
  pension_system: "`:ps=`",
  interest_rate: "the table's interest rate",
};

const KINDS: Readonly<Record<VariableDescription["kind"], string>> = {
  number: "Numbers",
  category: "Categories",
  condition: "Conditions",
  person: "Other persons",
};

const COLUMNS: Readonly<Record<string, (variable: VariableDescription) => string>> = {
  Name: ({ name }) => code(name),
  Meaning: ({ description }) => prose(description),
  Unit: ({ unit }) => prose(unit),
  Labels: ({ categories }) => codeList(categories),
  Takes: ({ takes }) => takes.map((modifier) => MODIFIERS[modifier]).join(", "),
};

/** A table without the columns that would be empty. */
function tableOf(variables: readonly VariableDescription[]): string {
  const columns = Object.entries(COLUMNS).filter(([, cell]) => variables.some(cell));
  const rows = variables.map((variable) => columns.map(([, cell]) => cell(variable)));
  return table(
    columns.map(([heading]) => heading),
    rows,
  );
}

/** The text of docs/variables.md. */
export function variablePage(variables: readonly VariableDescription[]): string {
  const sections = Object.entries(KINDS).flatMap(([kind, heading]) => [
    `## ${heading}`,
    tableOf(variables.filter((variable) => variable.kind === kind)),
  ]);
  return page("the declarations of attributes and of src/output/variables/", [INTRODUCTION, ...sections]);
}

import type { Attribute } from "../../engine/index.js";
import { CORE_ATTRIBUTES, type LinkRules } from "../../engine/store/attribute.js";
import type { TabulatedModel } from "../../output/tabulated-model.js";
import { capitalised, code, page, prose, table } from "./markdown.js";
import { beyond, type DocumentedModels } from "./models.js";

const INTRODUCTION = `# Attributes

What the model stores for each person, by theme. Sex, birth year and status are those of the person's
[cohort](concepts.md#persons). [Steps](steps.md) says what reads and writes each attribute, and tables know it as a
[variable](variables.md) in snake case.

- A new person starts with the default.
- A category is stored as its code, which counts from 0 in the order given. Regions take the codes of the job's
  division, and those here are the example's.
- A name that ends in \`_ps1\` is that of pension system 1. Each further system has its own.
- A [register](register.md) holds those marked **observed**. The rest follow from them, or are simulated.`;

function describeLink({ sex, olderBy, keepsDead }: LinkRules): string {
  const rules = [
    sex,
    olderBy && `at least ${olderBy} ${olderBy === 1 ? "year" : "years"} older`,
    !keepsDead && "alive",
  ];
  return ["a person's id", ...rules.filter(Boolean)].join(", ");
}

function valuesOf({ link, categories, unit = "" }: Attribute): string {
  if (link) return describeLink(link);
  return categories ? categories.map(code).join(", ") : prose(unit);
}

function defaultOf({ link, categories, default: value = 0 }: Attribute): string {
  return link ? "nobody" : code(categories?.[value] ?? value);
}

function section(heading: string, attributes: readonly Attribute[], observed: readonly Attribute[] = []): string[] {
  const rows = attributes.map((attribute) => [
    `${code(attribute.name)}${observed.includes(attribute) ? ", **observed**" : ""}`,
    attribute.type,
    valuesOf(attribute),
    defaultOf(attribute),
    prose(attribute.description),
  ]);
  return rows.length > 0
    ? [`## ${heading}`, table(["Name", "Type", "Unit or categories", "Default", "Meaning"], rows)]
    : [];
}

function ofTables({ themes, attributes }: TabulatedModel): Attribute[] {
  return attributes.filter((attribute) => !themes.some((theme) => theme.attributes.includes(attribute)));
}

/** The text of docs/attributes.md. */
export function attributePage({ usual, others }: DocumentedModels): string {
  return page("the attributes' declarations", [
    INTRODUCTION,
    ...section("The engine", CORE_ATTRIBUTES),
    ...usual.themes.flatMap(({ name, attributes, observed }) => section(capitalised(name), attributes, observed)),
    ...section("Kept for tables", ofTables(usual)),
    ...others.flatMap(({ heading, model }) => section(heading, beyond(usual.attributes, model.attributes))),
  ]);
}

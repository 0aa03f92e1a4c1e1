import type { Step } from "../../engine/index.js";
import { stepsOf } from "../../engine/model.js";
import type { TabulatedModel } from "../../output/tabulated-model.js";
import { code, codeList, page, table } from "./markdown.js";
import { beyond, type DocumentedModels } from "./models.js";

/** A step that names more attributes than this has them counted by theme. */
const MOST_NAMED = 8;

const INTRODUCTION = `# Steps

Every step in the order in which it is taken, with the [draws](draws.md) that it makes and the
[attributes](attributes.md) that it declares. The themes' pages say what the steps do: see
[Life courses](life-courses.md). \`sim.control\`, \`harness compare\` and \`after_step\` use these names, and \`override_NAME\`
those of the draws.

- A draw's family says which \`stratified_*\` parameter chooses its method. One with none has a single method.
- "Reads" leaves out what the step also writes.
- More than ${MOST_NAMED} attributes are given as their number in each theme.
- The [tables](tables.md) and model populations that a job asks for add steps at the end of the year.`;

const HEADER = ["Step", "Theme", "Draws", "Reads", "Writes"];

function themeOf(model: TabulatedModel, declaration: { readonly name: string }): string {
  const owner = model.themes.find((theme) =>
    [theme.attributes, theme.start, theme.prepare, theme.draws, theme.derive, theme.checks].some((declared) =>
      declared?.some(({ name }) => name === declaration.name),
    ),
  );
  return owner?.name ?? declaration.name.split(".").at(-2) ?? "tables";
}

function compact(model: TabulatedModel, attributes: Step["reads"]): string {
  const distinct = [...new Set(attributes)];
  if (distinct.length <= MOST_NAMED) return codeList(distinct.map(({ name }) => name));
  const themes = distinct.map((attribute) => themeOf(model, attribute));
  return [...new Set(themes)]
    .map((theme) => `${themes.filter((each) => each === theme).length} of ${theme}`)
    .join(", ");
}

function row(model: TabulatedModel, step: Step): string[] {
  const draws = step.draws.map(({ name, family }) => `${code(name)}${family ? ` (${family})` : ""}`);
  const reads = step.reads.filter((attribute) => !step.writes.includes(attribute));
  return [code(step.name), themeOf(model, step), draws.join(", "), compact(model, reads), compact(model, step.writes)];
}

/** The steps that a job has beyond the usual ones, each with the step before it. */
function added(usual: TabulatedModel, { heading, model }: DocumentedModels["others"][number]): string[] {
  const rows = beyond(stepsOf(usual), stepsOf(model)).map((step) => {
    const order = [[...model.year, ...model.yearEnd], model.start].find((steps) => steps.includes(step)) ?? [];
    const before = order[order.indexOf(step) - 1];
    return [...row(model, step), before ? code(before.name) : ""];
  });
  return rows.length > 0 ? [`## ${heading}`, table([...HEADER, "After"], rows)] : [];
}

/** The text of docs/steps.md. */
export function stepPage({ usual, others }: DocumentedModels): string {
  const tableOf = (steps: readonly Step[]): string =>
    table(
      HEADER,
      steps.map((step) => row(usual, step)),
    );
  return page("the steps' declarations", [
    INTRODUCTION,
    "## A simulated year",
    tableOf(usual.year),
    "## The end of every year",
    tableOf(usual.yearEnd),
    "## The base year",
    `In place of a simulated year it takes ${codeList(usual.start.map(({ name }) => name))}. These are its own:`,
    tableOf(beyond(usual.year, usual.start)),
    ...others.flatMap((other) => added(usual, other)),
  ]);
}

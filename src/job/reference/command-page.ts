import type { Command } from "commander";
import { capitalised, code, page, prose, table } from "./markdown.js";

const INTRODUCTION = `# Commands

Every command and option, as \`--help\` gives them. In a checkout, write \`npx mosart\` and \`npx harness\`, or
\`npm run mosart --\` and \`npm run harness --\` to build first. [Jobs](jobs.md#exit-codes) has the exit codes.`;

const pathOf = (command: Command): string =>
  [command.parent && pathOf(command.parent), command.name()].filter(Boolean).join(" ");

const leavesOf = (command: Command): Command[] =>
  command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command];

const summaryOf = (command: Command): string => prose(capitalised(command.description()));

function overview(program: Command): string {
  const link = (path: string): string => `[${code(path)}](#${path.replaceAll(" ", "-")})`;
  const rows = leavesOf(program).map((command) => [link(pathOf(command)), summaryOf(command)]);
  return table(["Command", "What it does"], rows);
}

function section(command: Command): string[] {
  const help = command.createHelp();
  const terms = [
    ...command.registeredArguments.map((argument) => [argument.name(), help.argumentDescription(argument)]),
    ...command.options.map((option) => [
      option.flags,
      `${help.optionDescription(option)}${option.mandatory ? " (required)" : ""}`,
    ]),
  ];
  const rows = terms.map(([term, meaning]) => [code(term), prose(capitalised(meaning))]);
  return [
    `### ${pathOf(command)}`,
    `${code(`${pathOf(command)} ${command.usage()}`)}`,
    table(["Argument or option", "Meaning"], rows),
  ];
}

/** The text of docs/commands.md. */
export function commandPage(programs: readonly Command[]): string {
  const parts = programs.flatMap((program) => [
    `## ${program.name()}`,
    overview(program),
    ...leavesOf(program).flatMap(section),
  ]);
  return page("the commands' definitions in src/cli/ and harness/", [INTRODUCTION, ...parts]);
}

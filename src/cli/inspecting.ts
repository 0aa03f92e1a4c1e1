/** The commands that look into a job and write no results. */

import type { Command } from "commander";
import { DEFAULT_SCENARIO } from "../job/bundled.js";
import type { VariableDescription } from "../job/variables.js";
import { asJson } from "./layout.js";
import { withSet } from "./set-option.js";

interface Flags {
  readonly set?: readonly string[];
  readonly json?: boolean;
  readonly all?: boolean;
}

const JOB = "a job folder, a bundled scenario, or a run's results folder";

function formatVariables(variables: readonly VariableDescription[]): string {
  const width = Math.max(...variables.map(({ name }) => name.length)) + 2;
  const lines = variables.flatMap(({ name, kind, takes, unit, description, categories }) => [
    `${name.padEnd(width)}${kind.padEnd(11)}${description}${unit && ` (${unit})`}${takes.length > 0 ? ` [${takes.join(", ")}]` : ""}`,
    ...(categories.length > 0 ? [`${"".padEnd(width + 11)}${categories.join(" ")}`] : []),
  ]);
  return `${lines.join("\n")}\n`;
}

export function addInspectingCommands(program: Command): void {
  withSet(program.command("variables"))
    .description("list the variables that a job's tables and model populations can use")
    .argument("[JOB]", `${JOB} (default: ${DEFAULT_SCENARIO})`)
    .option("--json", "print JSON")
    .action(async (job: string | undefined, { set, json }: Flags) => {
      const variables = await (await import("../job/variables.js")).listVariables({ job, set });
      process.stdout.write(json ? asJson(variables) : formatVariables(variables));
    });

  withSet(program.command("person"))
    .description("run a job again, and print one person's life with the probabilities that the person faced")
    .argument("<JOB>", JOB)
    .argument("<ID>", "the person's id, as a model population prints it")
    .option("--all", "print every attribute and every outcome")
    .option("--json", "print all of it as JSON")
    .action(async (job: string, id: string, { set, json, all = false }: Flags) => {
      const [{ lifeStory }, { formatLifeStory }, { openProgress }] = await Promise.all([
        import("../job/person.js"),
        import("./life-story.js"),
        import("./progress.js"),
      ]);
      const { onYear, onWarning, close } = await openProgress(process.stderr);
      const story = await lifeStory({ job, id, set, onYear, onWarning }).finally(close);
      process.stdout.write(json ? asJson(story) : formatLifeStory(story, all));
    });
}

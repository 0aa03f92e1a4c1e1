import type { Command } from "commander";
import type { RuleDescription } from "../job/pensions/list-rules.js";
import { asJson, inColumns } from "./layout.js";

function formatRules(rules: readonly RuleDescription[], inFull: boolean): string {
  const rows = rules.flatMap(({ name, unit, values }) =>
    values
      .slice(inFull ? 0 : -1)
      .map(({ value, from, basis, source }) => [name, String(value), unit, from, basis, inFull ? source : ""]),
  );
  const header = ["rule", "value", "unit", "from", "basis", inFull ? "source" : ""];
  return `${inColumns([header, ...rows], (column) => column === 1).join("\n")}\n`;
}

export function addRulesCommand(program: Command): void {
  program
    .command("rules")
    .description("list the pension and tax rules that a reform can change, with their latest values")
    .argument("[TEXT]", "list only the rules with this in their names, and give every value with its source")
    .option("--json", "print JSON, with every value")
    .action(async (text: string | undefined, { json }: { json?: boolean }) => {
      const rules = (await import("../job/pensions/list-rules.js")).listRules(text);
      process.stdout.write(json ? asJson(rules) : formatRules(rules, text !== undefined));
    });
}

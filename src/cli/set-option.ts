import type { Command } from "commander";

export function withSet(command: Command): Command {
  const collect = (pair: string, earlier: string[] = []): string[] => [...earlier, pair];
  return command.option("--set <NAME=VALUE>", "replace a parameter; may be repeated", collect);
}

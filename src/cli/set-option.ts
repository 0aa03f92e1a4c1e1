import type { Command } from "commander";

/** Collects the values of an option that may be given several times. */
export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function withSet(command: Command): Command {
  return command.option("--set <NAME=VALUE>", "replace a parameter; may be repeated", repeated);
}

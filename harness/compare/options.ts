import { type Command, InvalidArgumentError, Option } from "commander";
import { repeated } from "../arguments.js";
import { SCENARIOS, scenarioNamed } from "../scenarios.js";
import type { CompareOptions } from "./compare.js";
import type { Workload } from "./sides/workload.js";
import type { Criteria } from "./tables/criteria.js";

export interface SharedFlags extends Workload, Criteria {
  readonly cache?: string;
  readonly json?: string;
}

function tolerance(text: string): number {
  const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) throw new InvalidArgumentError("It must be a number, 0 or more, such as 0.001.");
  return value;
}

function condition(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write KEY=VALUE, as in year=1970.");
  const key = text.slice(0, equals);
  if (Object.hasOwn(earlier, key)) throw new InvalidArgumentError(`A row has one ${key}, and it is already given.`);
  return { ...earlier, [key]: text.slice(equals + 1) };
}

/** The options of both `compare` and `bisect`: what to run, and which differences count. */
export function addSharedOptions(command: Command): Command {
  const scenarios = SCENARIOS.map(({ name }) => name).join(", ");
  return command
    .addOption(new Option("--scenario <NAME>", `the small scenario that revisions run: ${scenarios}`).conflicts("job"))
    .option("--job <JOB>", "a job folder or a bundled scenario for revisions to run, at its own size")
    .option("--set <NAME=VALUE>", "change a parameter of what is run; may be repeated", repeated)
    .option("--table <NAME>", "count only this table")
    .option("--column <NAME>", "count only this column")
    .option("--where <KEY=VALUE>", "count only the rows with this key; may be repeated", condition)
    .option("--absolute <AMOUNT>", "let a number differ by this much", tolerance)
    .option("--relative <FRACTION>", "let a number differ by this fraction of its old value", tolerance)
    .option("--cache <DIR>", "where built revisions are kept (default: $MOSART_CACHE, or ~/.cache/mosart-ts)")
    .option("--json <FILE>", "also write the findings as JSON");
}

export type SharedOptions = Required<Pick<CompareOptions, "workload" | "criteria">> &
  Pick<CompareOptions, "cache" | "onProgress">;

export function sharedOptions(flags: SharedFlags): SharedOptions {
  const { scenario, job, set, table, column, where, absolute, relative, cache } = flags;
  // An unknown name is refused before anything is built.
  if (scenario !== undefined) scenarioNamed(scenario);
  return {
    workload: { scenario, job, set },
    criteria: { table: table?.replace(/\.csv$/, ""), column, where, absolute, relative },
    cache,
    onProgress: (message) => console.error(message),
  };
}

/** The values that differ between replicates: from the table `replicate_parameters`, and from `--vary`. */

import { dirname, resolve } from "node:path";
import { InputError } from "../../io/input-error.js";
import { cellError, columnIndex, integerAt, readTable } from "../../io/table.js";
import { checkPath, checkSettings } from "../control/check-settings.js";
import type { Setting } from "../control/control-file.js";
import { type ParameterChanges, parseChanges } from "../load-job.js";
import { repeatedRuns } from "../parameters/repeat.js";
import { DEFINITIONS } from "../parameters.js";

/** A replicate's own values, checked, and with absolute paths. */
export type Variation = (replicate: number) => Setting[];

const PLACEHOLDER = /\{replicate(?::(\d))?\}/gi;
const EVERY_REPLICATE = "all";

/** These say what the replicates are, or which rows their tables can have. */
const ALIKE = [
  ...["base_year", "sim_end", "no_of_pension_systems", "pension_table_years", "net_interest_rates"],
  ...["limited_simulation", "protect_output"],
  ...["random_seed", "random_seed_change_year", "random_seed_changed_value"],
  ...Object.keys(repeatedRuns.definitions),
];

function settled(settings: readonly Setting[], replicate: number, folder: string): Map<string, Setting> {
  const fixed = settings.find(({ name }) => ALIKE.includes(name));
  if (fixed) throw new InputError(`${fixed.name} must be the same in all replicates. Set it in the job.`, fixed.place);
  const numbered = settings.map((setting) => ({
    ...setting,
    text: setting.text.replace(PLACEHOLDER, (_, digits = 0) => String(replicate).padStart(Number(digits), "0")),
  }));
  return checkSettings(numbered, folder);
}

/** For each replicate: what the row `all` says, and then what its own row does. An empty cell says nothing. */
function readRows(file: string): (replicate: number) => Setting[][] {
  const table = readTable(file);
  const at = columnIndex(table, "replicate");
  const rows = new Map<number | string, Setting[]>();
  for (const row of table.rows) {
    const which = row.cells[at].toLowerCase() === EVERY_REPLICATE ? EVERY_REPLICATE : integerAt(table, row, at);
    if (Number(which) < 1) throw cellError(table, row, at, "but replicates are numbered from 1.");
    if (rows.has(which)) throw cellError(table, row, at, "as in an earlier row. Remove one of the two.");
    const place = { file, line: row.line };
    const cells = row.cells.map((text, column) => ({ name: table.columns[column], text, place }));
    rows.set(
      which,
      cells.filter(({ text }, column) => column !== at && text !== ""),
    );
  }
  return (replicate) => {
    const found = [rows.get(EVERY_REPLICATE), rows.get(replicate)].filter((settings) => settings !== undefined);
    if (found.length > 0) return found;
    const remedy = `Add one, or a row "${EVERY_REPLICATE}", or ask for fewer replicates.`;
    throw new InputError(`there is no row for replicate ${replicate}. ${remedy}`, { file });
  };
}

/** Whether the table has a column of paths. These start from its folder, so it cannot be moved alone. */
export const namesFiles = (file: string): boolean =>
  readTable(file).columns.some((name) => DEFINITIONS.get(name)?.kind.path);

export function variationOf(file: string | undefined, vary: ParameterChanges): Variation {
  const given = parseChanges(vary, "--vary");
  const constant = given.find(({ text }) => text.search(PLACEHOLDER) < 0);
  if (constant) {
    const remedy = "Write {replicate} where the number belongs, as in path-{replicate}.csv, or use --set.";
    throw new InputError(`this value is the same in every replicate. ${remedy}`, constant.place);
  }
  const rowsOf = file === undefined ? () => [] : readRows(file);
  return (replicate) => {
    const layers = rowsOf(replicate).map((settings) => settled(settings, replicate, dirname(resolve(file ?? ""))));
    const settings = [
      ...new Map([...layers, settled(given, replicate, process.cwd())].flatMap((layer) => [...layer])).values(),
    ];
    settings.forEach(checkPath);
    return settings;
  };
}

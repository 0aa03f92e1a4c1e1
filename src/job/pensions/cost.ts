/** What one pension system pays and takes in beyond another, from the tables of finished runs. */

import { join } from "node:path";
import { formatCsv } from "../../io/csv.js";
import { InputError } from "../../io/input-error.js";
import { shown } from "../../io/suggest.js";
import { columnIndex, integerAt, numberAt, readTable } from "../../io/table.js";
import { entryAt } from "../file-errors.js";
import { READ_ONLY } from "../limited.js";
import { RECORD } from "../results/names.js";
import { type RunRecord, readRecord } from "../results/record.js";

export interface CostOptions {
  /** The results whose system 1 is the baseline. Without them it is system 1 of the same run. */
  readonly against?: string;
  /** Every year unless given. */
  readonly years?: readonly number[];
}

/** Kroner at the wage level of the price base year. */
export interface CostRow {
  readonly system: number;
  readonly year: number;
  /** A scheme, at home and abroad together, or one of `all_schemes`, `taxes` and `net_of_taxes`. */
  readonly item: string;
  readonly baseline: number;
  readonly reform: number;
  readonly difference: number;
}

export interface ReformCosts {
  /** By system and then year. */
  readonly rows: readonly CostRow[];
  readonly warnings: readonly string[];
  /** Whether either run rests on assumed parameters. */
  readonly illustrative: boolean;
}

/** Kroner by item. */
type Account = Map<string, number>;
/** By system and then year. */
type Accounts = Map<number, Map<number, Account>>;

interface Run {
  readonly record: RunRecord;
  readonly accounts: Accounts;
}

/** Two runs share their noise only if they agree in these. */
const SAMPLING = ["base_year", "sample_size", "random_seed"];

function* amountsIn(file: string, label: string, figure: string): Generator<[number, number, string, number]> {
  const table = readTable(file);
  const column = columnIndex(table, label);
  for (const row of table.rows) {
    const [system, year] = ["pension_system", "year"].map((key) => integerAt(table, row, key));
    yield [system, year, row.cells[column], numberAt(table, row, figure)];
  }
}

function whyNoPensions({ status, tables, parameters }: RunRecord): string {
  if (status === "stopped" && tables.length === 0)
    return "this run was stopped before it wrote its tables. Give its command again with --resume.";
  if (parameters.limited_simulation === READ_ONLY)
    return "this run only checked its inputs. Run it again without limited_simulation 1.";
  return 'this run has no table of pensions. It takes "mosart run", with life_courses 1 and no_of_pension_systems 1 or more.';
}

function accountsIn(folder: string, record: RunRecord): Accounts {
  const [pensions, taxes] = ["pensions", "taxes"].map((name) => join(folder, "tables", `${name}.csv`));
  if (!entryAt(pensions)) throw new InputError(whyNoPensions(record), { file: folder });
  const accounts: Accounts = new Map();
  const add = (system: number, year: number, item: string, kroner: number): void => {
    const years = accounts.get(system) ?? new Map<number, Account>();
    const account = years.get(year) ?? new Map<string, number>();
    accounts.set(system, years.set(year, account.set(item, (account.get(item) ?? 0) + kroner)));
  };
  const paid = [...amountsIn(pensions, "scheme", "expenditure")];
  const taken = [...amountsIn(taxes, "tax", "revenue")];
  // A loop an item, since an account keeps the order in which its items first come.
  for (const [system, year, scheme, kroner] of paid) add(system, year, scheme, kroner);
  for (const [system, year, , kroner] of paid) add(system, year, "all_schemes", kroner);
  for (const [system, year, , kroner] of taken) add(system, year, "taxes", kroner);
  for (const [system, year, , kroner] of paid) add(system, year, "net_of_taxes", kroner);
  for (const [system, year, , kroner] of taken) add(system, year, "net_of_taxes", -kroner);
  return accounts;
}

/** `path` is a folder of results, or a job that has them in its default place. */
function runAt(path: string): Run {
  const folder = [path, join(path, "results")].find((each) => entryAt(join(each, RECORD)));
  const record = folder === undefined ? undefined : readRecord(join(folder, RECORD));
  if (folder === undefined || !record)
    throw new InputError('this holds no results. Give the folder that "mosart run" has written.', { file: path });
  if (record.status !== "complete" && record.status !== "stopped")
    throw new InputError(`this run is ${record.status}. Give one that has finished.`, { file: folder });
  return { record, accounts: accountsIn(folder, record) };
}

function chosenYears(shared: readonly number[], years: CostOptions["years"]): readonly number[] {
  if (shared.length === 0) throw new InputError("the two runs have no year in common. Give them the same years.");
  const outside = years?.find((year) => !shared.includes(year));
  if (outside === undefined) return shared.filter((year) => years?.includes(year) ?? true);
  throw new InputError(`${outside} is not among the years that can be compared, ${shared[0]}-${shared.at(-1)}.`);
}

function rowsOf(system: number, year: number, own: Account | undefined, baselines: Account | undefined): CostRow[] {
  const items = new Set([...(own?.keys() ?? []), ...(baselines?.keys() ?? []), "all_schemes", "taxes"]);
  return [...items].map((item) => {
    const [reform, baseline] = [own?.get(item), baselines?.get(item)];
    if (reform !== undefined && baseline !== undefined)
      return { system, year, item, baseline, reform, difference: reform - baseline };
    const side = reform === undefined ? `system ${system}` : "the baseline";
    throw new InputError(
      `the tables have no row for ${shown(item)} of ${side} in ${year}. Give them as the run wrote them.`,
    );
  });
}

/** Each system's expenditure and taxes beside the baseline's, as `mosart cost` prints them. */
export function reformCosts(results: string, { against, years }: CostOptions = {}): ReformCosts {
  const run = runAt(results);
  const base = against === undefined ? run : runAt(against);
  const reforms = [...run.accounts].filter(([system]) => base !== run || system !== 1);
  if (reforms.length === 0) {
    const remedy = "Raise no_of_pension_systems and run again, or name a baseline's results with --against.";
    throw new InputError(`this run has only one pension system. ${remedy}`, { file: results });
  }
  const baselines = base.accounts.get(1);
  const shared = [...reforms[0][1].keys()].filter((year) => baselines?.has(year));
  const chosen = chosenYears(shared, years);
  const rows = reforms.flatMap(([system, accounts]) =>
    chosen.flatMap((year) => rowsOf(system, year, accounts.get(year), baselines?.get(year))),
  );
  const unlike = SAMPLING.filter((name) => run.record.parameters[name] !== base.record.parameters[name]);
  return {
    rows,
    warnings: unlike.length > 0 ? [`the runs differ in ${unlike.join(", ")}, so not all of this is the reform's.`] : [],
    illustrative: [run, base].some(({ record }) => record.provenance.some(({ basis }) => basis === "assumed")),
  };
}

export function costsAsCsv({ rows }: ReformCosts): string {
  return formatCsv(
    ["pension_system", "year", "item", "baseline", "reform", "difference"],
    rows.map(({ system, year, item, baseline, reform, difference }) => [
      system,
      year,
      item,
      baseline,
      reform,
      difference,
    ]),
  );
}

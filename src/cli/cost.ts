import { type Command, InvalidArgumentError } from "commander";
import type { CostOptions, CostRow, ReformCosts } from "../job/pensions/cost.js";
import { grouped, ILLUSTRATIVE, inColumns } from "./layout.js";

const HEADING = "Million kroner a year at a fixed wage level, at home and abroad. Private schemes are included.";
const TOTALS: ReadonlyMap<string, string> = new Map([
  ["all_schemes", "All schemes"],
  ["taxes", "Taxes"],
  ["net_of_taxes", "Net of taxes"],
]);

function yearsOf(text: string): number[] {
  if (/^\d{4}(, ?\d{4})*$/.test(text)) return text.split(",").map(Number);
  throw new InvalidArgumentError("Write years such as 2030,2050.");
}

function millions(kroner: number): string {
  const size = grouped(Math.abs(kroner) / 1e6);
  return size === "0" ? size : (kroner > 0 ? "+" : "-") + size;
}

/** One system's table. Unless years are chosen, it has every tenth from the first difference on, and the last. */
function systemLines(title: string, rows: readonly CostRow[], chosen: CostOptions["years"]): string[] {
  const differing = rows.filter(({ difference }) => difference !== 0);
  if (differing.length === 0) return [`${title}: no difference`];
  const all = [...new Set(rows.map(({ year }) => year))];
  const years = chosen
    ? all
    : all.filter((year) => year === all.at(-1) || (year % 10 === 0 && year >= differing[0].year));
  const lines = [...new Set(rows.map(({ item }) => item))].flatMap((item) => {
    const cells = rows.filter((row) => row.item === item && years.includes(row.year));
    const isShown = TOTALS.has(item) || cells.some(({ difference }) => difference !== 0);
    const cellIn = (year: number): string => millions(cells.find((cell) => cell.year === year)?.difference ?? 0);
    return isShown ? [[`  ${TOTALS.get(item) ?? item}`, ...years.map(cellIn)]] : [];
  });
  return inColumns([[title, ...years.map(String)], ...lines]);
}

function formatCosts({ rows, illustrative }: ReformCosts, { against, years }: CostOptions): string {
  const tables = [...new Set(rows.map(({ system }) => system))].map((system) => {
    const title = `System ${system} less ${against === undefined ? "system 1" : "the baseline"}`;
    const own = rows.filter((row) => row.system === system);
    return systemLines(title, own, years).join("\n");
  });
  return `${[HEADING, ...tables, ...(illustrative ? [ILLUSTRATIVE] : [])].join("\n\n")}\n`;
}

export function addCostCommand(program: Command): void {
  program
    .command("cost")
    .description("show what each pension system of a finished run pays and takes in taxes beyond system 1")
    .argument("<RESULTS>", "a run's results folder, or a job that has been run")
    .option("--against <RESULTS>", "take system 1 of this other run as the baseline")
    .option("--years <YEARS>", "such as 2030,2050 (default: every tenth, or with --csv all)", yearsOf)
    .option("--csv", "print CSV in kroner, with the amounts of both sides")
    .action(async (results: string, { csv, ...options }: CostOptions & { csv?: boolean }) => {
      const { costsAsCsv, reformCosts } = await import("../job/pensions/cost.js");
      const costs = reformCosts(results, options);
      for (const warning of costs.warnings) process.stderr.write(`Warning: ${warning}\n`);
      process.stdout.write(csv ? costsAsCsv(costs) : formatCosts(costs, options));
    });
}

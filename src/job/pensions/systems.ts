import { formatCsv } from "../../io/csv.js";
import type { PensionInputs } from "../../model/pensions/systems.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { RULE_BASES, type RuleBook } from "../../rules/book/figure.js";
import type { Mortality } from "../../rules/index.js";
import type { Job } from "../load-job.js";
import { applyChanges, CHANGE_FILE } from "./changes.js";
import { bundledMortality } from "./current-law.js";
import { formatStart, readCurrentLaw } from "./rule-files.js";

/** The youngest cohort's divisors are fixed by the mortality of the year that it turns 60. */
const YEARS_AHEAD = 60;

export interface PensionSystems extends Pick<ProjectionInputs, "inputs" | "provenance" | "warnings"> {
  readonly pensions: PensionInputs | undefined;
  readonly logs: Readonly<Record<string, string>>;
}

/** The rules of each of a job's pension systems, and the mortality that their divisors come from. */
export function pensionSystemsOf(job: Job, projection: ProjectionInputs): PensionSystems {
  const { life_courses, no_of_pension_systems, base_year } = job.parameters;
  if (!life_courses || no_of_pension_systems === 0)
    return { pensions: undefined, inputs: [], provenance: [], warnings: [], logs: {} };
  const { book, official, tables } = readCurrentLaw();
  const books = Array.from({ length: no_of_pension_systems }, (_, index) => applyChanges(book, job.changes, index + 1));
  const firstYear = Math.floor(book["economy.basic_amount"].values[0].from / 12);
  const bases = new Set(
    books.flatMap((each) => Object.values(each).flatMap(({ values }) => values.map(({ basis }) => basis))),
  );
  const noHistory = `base_year is ${base_year}, so nobody has earned pension rights in ${firstYear}-${base_year - 1}, and pensions are too low.`;
  return {
    pensions: { current: book, books, official, mortality: mortalityOf(job, projection) },
    inputs: tables.map(({ file, sha256 }) => ({ name: "pension rules", file, sha256 })),
    provenance: RULE_BASES.filter((basis) => bases.has(basis)).map((basis) => ({
      name: "pension rules",
      basis,
      source: "Given with each figure",
    })),
    warnings: [...(base_year > firstYear ? [noHistory] : []), ...unusedWarnings(job)],
    logs: { "sim.report.multiple_parameters": formatDifferences(book, books) },
  };
}

/** A reform that is written and not computed is an oversight, unless `--set` has left it out for this run. */
function unusedWarnings({ changes, parameters: { no_of_pension_systems: count }, places }: Job): string[] {
  const last = Math.max(0, ...changes.map(({ system }) => (system === "all" ? 0 : system)));
  const place = places.no_of_pension_systems;
  if (last <= count || (place && place.line === undefined)) return [];
  return [
    `${CHANGE_FILE} changes pension system ${last}, which is not computed, since no_of_pension_systems is ${count}. Raise it to ${last}.`,
  ];
}

/** The job's mortality. The bundled history comes before it, unless the job has death rates of its own. */
function mortalityOf({ parameters }: Job, { assumptionsOf, restart }: ProjectionInputs): Mortality {
  const firstYear = (restart?.year ?? parameters.base_year) + 1;
  const years = Array.from(
    { length: parameters.sim_end + YEARS_AHEAD + 1 - firstYear },
    (_, index) => assumptionsOf(firstYear + index).deathProbability,
  );
  const history = parameters.death_rates === undefined ? bundledMortality(firstYear - 1) : undefined;
  return history?.years.length
    ? { firstYear: history.firstYear, years: [...history.years, ...years] }
    : { firstYear, years };
}

/** Every rule in which any system differs from current law, with its values in each system. */
function formatDifferences(law: RuleBook, books: readonly RuleBook[]): string {
  const rows = Object.keys(law)
    .filter((name) => books.some((book) => book[name] !== law[name]))
    .flatMap((name) =>
      books.flatMap((book, index) =>
        book[name].values.map(({ from, value, source }) => [
          name,
          index + 1,
          formatStart(name, from),
          value,
          law[name].unit,
          source,
        ]),
      ),
    );
  return formatCsv(["rule", "pension_system", "from", "value", "unit", "source"], rows);
}

import { readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { LAST_OBSERVED_YEAR } from "../../estimate/norway/years.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { priceBaseOf } from "../../model/earnings/money.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { ReportInput } from "../../output/report/content.js";
import { formatReport } from "../../output/report/report.js";
import { ALWAYS } from "../../rules/book/figure.js";
import { BUNDLED_NORWAY, PACKAGE_FOLDER, packageVersion } from "../bundled.js";
import type { Job } from "../load-job.js";
import { DEFINITIONS, type Parameters } from "../parameters.js";
import { type Change, isChangeFile } from "../pensions/changes.js";
import { formatStart } from "../pensions/rule-files.js";
import type { Outcome, Undertaking } from "./record-run.js";

type Subject = Pick<Undertaking, "command" | "job" | "inputs">;
type Reported = Pick<Outcome, "tables" | "simulation" | "stoppedAfter">;

/** What only a simulation can tell the report. */
export interface SimulationFacts extends Pick<ReportInput, "alignments" | "priceYear"> {
  /** Where the run starts from a register. */
  readonly lastRegisterYear?: number;
}

export function simulationFacts(
  alignments: ReportInput["alignments"],
  { settings, behaviour }: Pick<ModelInputs, "settings" | "behaviour">,
  lastRegisterYear: number | undefined,
): SimulationFacts {
  const priceYear = settings.life_courses ? priceBaseOf(new ParameterFiles(behaviour)).year : undefined;
  return { alignments, priceYear, lastRegisterYear };
}

const asset = (name: string): string => readFileSync(join(PACKAGE_FOLDER, "dist", "bin", name), "utf8");

/** A user's rate table does not say which of its years are observed, so none of them is taken for history. */
function lastHistoryYearOf(parameters: Parameters, lastRegisterYear = parameters.base_year): number {
  const { last_history_year, demographic_parameters, death_rates, fertility_rates, net_migration } = parameters;
  if (last_history_year !== "auto") return last_history_year;
  const hasOwnRates = demographic_parameters !== BUNDLED_NORWAY || (death_rates ?? fertility_rates ?? net_migration);
  return hasOwnRates ? lastRegisterYear : Math.max(lastRegisterYear, LAST_OBSERVED_YEAR);
}

function settingsOf({ command, job }: Subject): ReportInput["settings"] {
  const { base_year, sim_end, projection_alternative, sample_size, random_seed } = job.parameters;
  const common = [["Years", `${base_year}-${sim_end}`] as const, ["Alternative", projection_alternative] as const];
  if (command === "project") return [["Method", "Aggregate projection"], ...common];
  const percent = Number((100 * sample_size).toPrecision(6));
  const sample = sample_size === 1 ? "Everyone" : `${percent} %, weighted to the whole`;
  return [["Method", "Microsimulation"], ...common, ["Sample", sample], ["Seed", String(random_seed)]];
}

function cautionsOf({ command, job }: Subject, stoppedAfter: number | undefined): string[] {
  const { select_cohorts, selected_cohorts, sim_end } = job.parameters;
  return [
    stoppedAfter !== undefined && `The run was stopped after ${stoppedAfter}, and has not reached ${sim_end}.`,
    command === "run" &&
      select_cohorts === 1 &&
      `Only those born in ${selected_cohorts} are simulated, so no total is that of the population.`,
  ].filter((caution) => caution !== false);
}

function describeChange({ name, stated, from }: Change): string {
  return from === ALWAYS ? `${name} ${stated}` : `${name} ${stated} from ${formatStart(name, from)}`;
}

/** A system is named for the bundled reforms that it includes, and its other changes are listed. */
function systemsOf({ parameters, changes }: Job): ReportInput["systems"] {
  return Array.from({ length: parameters.no_of_pension_systems }, (_, index) => {
    const own = changes.filter(({ system }) => system === "all" || system === index + 1);
    const stated = own.filter(({ place }) => isChangeFile(place.file));
    const included = own.filter((change) => !stated.includes(change));
    const reforms = [...new Set(included.map(({ place }) => basename(place.file, ".con")))];
    const count = stated.length > 0 ? [`${stated.length} ${stated.length > 1 ? "changes" : "change"}`] : [];
    return {
      name: [...reforms, ...count].join(" + ") || "current law",
      changes: stated.map(describeChange),
    };
  });
}

function assumedParametersOf({ parameters }: Job): ReportInput["assumedParameters"] {
  return [...DEFINITIONS].flatMap(([name, { basis, default: assumed }]) => {
    const value = String(parameters[name as keyof Parameters]);
    return basis?.type === "assumed" && value === String(assumed) ? [[name, value] as const] : [];
  });
}

export function reportInputOf(undertaking: Subject, { tables, simulation, stoppedAfter }: Reported): ReportInput {
  const { job, inputs } = undertaking;
  return {
    job: job.name,
    version: packageVersion(),
    settings: settingsOf(undertaking),
    cautions: cautionsOf(undertaking, stoppedAfter),
    lastHistoryYear: lastHistoryYearOf(job.parameters, simulation?.lastRegisterYear),
    priceYear: simulation?.priceYear,
    systems: systemsOf(job),
    ownFiles: inputs.inputs
      .filter(({ file }) => !file.startsWith(BUNDLED_NORWAY + sep))
      .map(({ name, file }) => ({ name, file: basename(file) })),
    assumedParameters: assumedParametersOf(job),
    provenance: inputs.provenance,
    warnings: inputs.warnings,
    tables,
    alignments: simulation ? simulation.alignments : new Map(),
  };
}

export const pageOf = (input: ReportInput): string =>
  formatReport(input, { script: asset("report-script.js"), style: asset("report.css") });

/** The text of report.html. */
export const reportOf = (undertaking: Subject, outcome: Reported): string =>
  pageOf(reportInputOf(undertaking, outcome));

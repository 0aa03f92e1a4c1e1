import { type Equation, fitEquation } from "../../estimate/migration/equation.js";
import { forecastWarnings } from "../../estimate/migration/forecast.js";
import { immigrationChange, immigrationHistory } from "../../estimate/migration/immigration-files.js";
import { type Iterated, iterateImmigration } from "../../estimate/migration/iteration.js";
import { ImmigrationSeries } from "../../estimate/migration/series.js";
import { readSpecification, usualSpecification, withEvents } from "../../estimate/migration/specification.js";
import { NETWORK } from "../../estimate/migration/terms.js";
import { sum } from "../../estimate/numbers.js";
import type { Origin } from "../../estimate/origin.js";
import type { FolderChange, ParameterFolder } from "../../estimate/parameter-folder.js";
import type { Table } from "../../io/table.js";
import { IMMIGRANT_BACKGROUNDS } from "../../projection/defaults/bands.js";
import { FITTED_FILES } from "../../projection/defaults/files.js";
import { ORIGINS } from "../../projection/defaults/immigration.js";
import { PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import { BACKGROUNDS, REST_OF_POPULATION } from "../../projection/dimensions.js";
import type { Job } from "../load-job.js";
import { openProjection } from "./open-projection.js";
import { untilOption, wholeOption } from "./options.js";

export interface ImmigrationOptions {
  /** Dummies for unusual years, as in "immigrant_3:2015-2016". */
  readonly event?: readonly string[];
  /** The last year of the forecast. By default 2100. */
  readonly until?: number | string;
  /** The yearly rise in the number of returning Norwegians. By default 0. */
  readonly returningTrend?: number | string;
}

/** One part of an estimate of migration. */
export interface Part {
  readonly change: FolderChange;
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
}

/** What BEFINN runs on in the iteration: the job, and its folder with the changes made so far. */
interface Setting {
  readonly job: Job;
  readonly base: ParameterFolder;
  readonly changes: readonly FolderChange[];
}

/** How far BEFINN's immigrants may be from those counted a year before, without a warning. */
const STOCK_SLACK = 0.2;

export function estimateImmigration(
  origin: Origin,
  tables: { readonly series: Table; readonly model?: Table },
  options: ImmigrationOptions,
  { job, base, changes }: Setting,
): Part {
  const series = new ImmigrationSeries(tables.series);
  const { lastYear } = series;
  const until = untilOption(options.until, lastYear);
  const trend = wholeOption("--returning-trend", options.returningTrend ?? 0, -100_000, 100_000);
  const specified = tables.model
    ? { terms: readSpecification(tables.model), warnings: [] }
    : usualSpecification(series);
  const equations = withEvents(specified.terms, options.event ?? []).map((terms, group) =>
    fitEquation(series, IMMIGRANT_BACKGROUNDS[group], terms),
  );
  const history = immigrationHistory(base, series);
  const unit = immigrationChange(origin, history, series, equations, { until, persons: () => 1 });
  const projection = equations.some(hasNetwork)
    ? openProjection(job, base.with([...changes, unit]), lastYear, until)
    : undefined;
  const [L, M, H] = PROJECTED_LEVELS.map((level) => iterateImmigration(equations, series, level, until, projection));
  const [, , returning] = history[history.length - 1];
  const persons = (level: ProjectedLevel, from: number, year: number): number =>
    from === REST_OF_POPULATION
      ? Math.max(0, Number(returning) + trend * (year - lastYear))
      : { L, M, H }[level].immigrations[IMMIGRANT_BACKGROUNDS.indexOf(from)][year - lastYear - 1];
  const inputs = [
    ...origin.inputs,
    ...(projection ? [...projection.inputs, ...base.inputs()] : base.inputs(FITTED_FILES.immigration)),
  ];
  const totals = (year: number): string =>
    PROJECTED_LEVELS.map((level) => Math.round(sum(ORIGINS.map((from) => persons(level, from, year))))).join(", ");
  return {
    change: immigrationChange({ ...origin, inputs }, history, series, equations, { until, persons }),
    summary: [
      ...equations.flatMap(describe),
      ...(projection ? [`The immigrants settled in ${L.rounds}, ${M.rounds} and ${H.rounds} runs of BEFINN`] : []),
      ...[...new Set([lastYear + 1, until])].map((year) => `Immigrations in ${year} in L, M and H: ${totals(year)}`),
    ],
    warnings: [
      ...series.warnings,
      ...specified.warnings,
      ...equations.flatMap((equation) => forecastWarnings(equation, series)),
      ...(projection?.warnings ?? []),
      ...equations.filter(hasNetwork).flatMap((equation) => stockWarning(equation, series, M)),
    ],
  };
}

function hasNetwork({ terms }: Equation): boolean {
  return terms.some(({ name }) => name === NETWORK);
}

function describe({ origin, terms, deviation, years }: Equation): string[] {
  const lines = [...terms, deviation].map(({ name, lag, coefficient, standardError, given }) => {
    const note = given ? `given, ${given.basis}` : standardError?.toFixed(4);
    return `  ${(lag > 0 ? `${name}, lag ${lag}` : name).padEnd(28)}${coefficient.toFixed(4).padStart(10)}${note ? ` (${note})` : ""}`;
  });
  return [`${BACKGROUNDS[origin]}, on ${years.length} years, with standard errors`, ...lines];
}

function stockWarning({ origin }: Equation, series: ImmigrationSeries, { firstResidents = [] }: Iterated): string[] {
  const counted = series.observed(origin, "immigrants", series.lastYear);
  if (counted === undefined || Math.abs(firstResidents[origin] / counted - 1) <= STOCK_SLACK) return [];
  return [
    `${series.file} has ${counted} of ${BACKGROUNDS[origin]} as ${series.lastYear} begins, and BEFINN has ` +
      `${Math.round(firstResidents[origin])} as it ends, so the network effect jumps. Give the job population_counts by background.`,
  ];
}

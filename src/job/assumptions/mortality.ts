import { lifeExpectancy } from "../../estimate/life-table.js";
import { alternativesTable, pathTable } from "../../estimate/mortality/death-tables.js";
import { type ForecastYear, forecastMortality } from "../../estimate/mortality/forecast.js";
import { fitMortality, type MortalityModel } from "../../estimate/mortality/model.js";
import { pathsOf } from "../../estimate/mortality/paths.js";
import { lifeExpectancyTable, lifeTables, parameterTable } from "../../estimate/mortality/report-tables.js";
import type { Origin } from "../../estimate/origin.js";
import { readTable } from "../../io/table.js";
import { PROJECTED_LEVELS } from "../../projection/defaults/series.js";
import { SEXES } from "../../projection/dimensions.js";
import { asInput } from "../../projection/tables/as-input.js";
import { describeSpan } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { packageVersion } from "../bundled.js";
import { demography } from "../parameters/demography.js";
import { type Destination, type Estimate, writeEstimate } from "./destination.js";
import { notesOf } from "./notes.js";
import { commandOf, spanOption, untilOption, wholeOption } from "./options.js";

export interface MortalityOptions {
  /** Any table that `death_rates` takes, with a column of years. */
  readonly rates: string;
  /** The years of the fit, as in "1990-2023". By default the table's last thirty. */
  readonly years?: string;
  /** The first year written. By default the table's first. */
  readonly from?: number | string;
  /** The last year of the forecast. By default 2100. */
  readonly until?: number | string;
  /** By default 2. */
  readonly components?: number | string;
  /** The bootstrap's paths. By default 2,000. */
  readonly paths?: number | string;
  /** By default 12345. */
  readonly seed?: number | string;
}

/** A fitted model, from which the forecast or single paths are taken. */
export interface MortalityFit {
  readonly model: MortalityModel;
  /** Runs the bootstrap, and gives the alternatives of each year. */
  forecast(): ForecastYear[];
  /** The text of a `death_rates` table that holds one bootstrap path. They are numbered from 1. */
  pathTable(path: number): string;
}

const MOST_PATHS = 100_000;
/** Fewer do not have ends at a tenth. */
const FEWEST_PATHS = 20;

/** Fits the product-ratio Lee-Carter model, and writes nothing. */
export function fitLeeCarter(options: MortalityOptions): MortalityFit {
  return prepare(options);
}

function prepare(options: MortalityOptions): MortalityFit & { origin: Origin; from: number } {
  const components = wholeOption("--components", options.components ?? 2, 1, 6);
  const paths = wholeOption("--paths", options.paths ?? 2000, FEWEST_PATHS, MOST_PATHS);
  const seed = wholeOption("--seed", options.seed ?? 12345, 1, 2147483646);
  const asked = options.years === undefined ? undefined : spanOption("--years", options.years, 0, 9999);
  const table = asInput(readTable(options.rates), "death_rates");
  const fitted = fitMortality(table, components, asked);
  const model = { ...fitted, warnings: [...notesOf([table]), ...fitted.warnings] };
  const { years, observedYears } = model;
  const from = wholeOption("--from", options.from ?? observedYears.first, observedYears.first, years.last + 1);
  const until = untilOption(options.until, years.last);
  const originWith = (flag: Readonly<Record<string, number>>): Origin => ({
    command: commandOf(["mortality", options.rates], {
      years: describeSpan(years),
      from,
      until,
      components,
      seed,
      ...flag,
    }),
    inputs: [table],
    version: packageVersion(),
    seed,
  });
  const futures = pathsOf(model);
  return {
    model,
    from,
    origin: originWith({ paths }),
    forecast: () => forecastMortality(model, until, { paths, seed }),
    pathTable: (path) =>
      pathTable(
        originWith({ path }),
        model,
        futures.drawn(seed, wholeOption("--path", path, 1, MOST_PATHS)),
        from,
        until,
      ),
  };
}

/** Writes the forecast, as `mosart estimate mortality` does. With `path`, as in 7 or "1-20", only those paths. */
export function estimateMortality(
  options: MortalityOptions & Destination & { readonly path?: number | string },
): Estimate {
  const fit = prepare(options);
  const { model, origin } = fit;
  const heading = `Lee-Carter fitted on ${describeSpan(model.years)}, with seed ${origin.seed}`;
  const write = (
    texts: Parameters<typeof writeEstimate>[1],
    summary: readonly string[],
    warnings: readonly string[],
  ): Estimate => {
    const files = writeEstimate(options, texts, origin.inputs);
    return {
      files,
      set: { death_rates: files[0], base_year: model.years.last },
      summary: [heading, ...summary],
      warnings: [...model.warnings, ...warnings],
    };
  };
  if (options.path !== undefined) {
    const { first, last } = spanOption("--path", options.path, 1, MOST_PATHS);
    const texts = range(first, last).map((path) => [`death-rates-path-${path}.csv`, () => fit.pathTable(path)]);
    return write(Object.fromEntries(texts), [], []);
  }
  const forecast = fit.forecast();
  const texts = {
    "death-rates.csv": alternativesTable(origin, model, forecast, fit.from),
    "life-expectancy.csv": lifeExpectancyTable(origin, model, forecast),
    "life-tables.csv": lifeTables(origin, model, forecast, demography.definitions.boy_share.default),
    "lee-carter.csv": parameterTable(origin, model),
  };
  return write(texts, summaryOf(forecast), crossover(forecast));
}

function summaryOf(forecast: readonly ForecastYear[]): string[] {
  const shown = forecast.filter(({ year }, index) => index === 0 || index === forecast.length - 1 || year % 50 === 0);
  const lines = shown.map(({ year, deathProbability }) => {
    const bySex = SEXES.map((sex) =>
      PROJECTED_LEVELS.map((level) => lifeExpectancy(deathProbability[level], sex).toFixed(1)).join(", "),
    );
    return `  ${year}  men ${bySex[0]}  women ${bySex[1]}`;
  });
  return ["Life expectancy at birth in L, M and H", ...lines];
}

/** The ratio of the sexes has a drift, and so can pass 1. */
function crossover(forecast: readonly ForecastYear[]): string[] {
  const gap = ({ deathProbability: { M } }: ForecastYear): number =>
    lifeExpectancy(M, "female") - lifeExpectancy(M, "male");
  const first = gap(forecast[0]) > 0 ? forecast.find((year) => gap(year) < 0) : undefined;
  if (!first) return [];
  return [
    `men outlive women from ${first.year}, as the gap goes on closing at its pace in the fit. Other --years give another pace.`,
  ];
}

import { InputError } from "../io/input-error.js";
import { parseAlternative } from "./alternative.js";
import type { Stock, YearAssumptions } from "./assumptions.js";
import { Bundled } from "./bundled.js";
import { bundledFertility, migration, tableFertility } from "./components.js";
import { isIncomplete, stockOf } from "./composition.js";
import { isImmigrant } from "./dimensions.js";
import { unmetEmigration } from "./unmet-emigration.js";
import { readUserTables, type UserTables } from "./user-tables.js";

export interface ProjectionSettings {
  /** The start is 31 December of this year. */
  readonly baseYear: number;
  readonly lastYear: number;
  /** Four letters, such as MMMM. */
  readonly alternative: string;
  readonly defaultsFolder: string;
  /** The residents of the base year, where neither a table nor the defaults give them. */
  readonly start?: Stock;
  /** A population that has been read already, for want of `populationCounts`. */
  readonly population?: UserTables["population"];
  /** Absolute paths. Each table replaces the matching bundled component. */
  readonly populationCounts?: string;
  readonly deathRates?: string;
  readonly fertilityRates?: string;
  readonly netMigration?: string;
  readonly emigrantDeathRates?: string;
  /** Used unless the fertility table gives `sex_ratio_at_birth`, or the bundled fertility is used. */
  readonly boyShare: number;
}

export interface ProjectionInputs {
  /** Residents on 31 December of the base year. */
  readonly start: Stock;
  /** The residents at the end of a later year, where they are known. The projection goes on from them. */
  readonly restart?: { readonly year: number; readonly stock: Stock };
  readonly assumptionsOf: (year: number) => YearAssumptions;
  /** By sex and age at the end of the year, where emigrants have a table of their own. */
  readonly emigrantDeathProbability?: (year: number) => Float64Array;
  /** Every file that was read. */
  readonly inputs: { name: string; file: string; sha256: string }[];
  readonly warnings: string[];
  /** Where the parameters come from that the user's tables do not give. */
  readonly provenance: {
    name: string;
    basis: "statute" | "published" | "fitted" | "unverified" | "assumed";
    source: string;
  }[];
}

/** Which components come from the bundled defaults, by the setting that would replace each. */
interface BundledUse {
  readonly population_counts: boolean;
  readonly death_rates: boolean;
  readonly fertility_rates: boolean;
  readonly net_migration: boolean;
}

/** Joins the user's tables and the bundled defaults into the inputs of BEFINN. Whatever is refused is refused here. */
export function prepareProjection(settings: ProjectionSettings): ProjectionInputs {
  checkSettings(settings);
  const { baseYear, lastYear } = settings;
  const alternative = parseAlternative(settings.alternative);
  const tables = readUserTables(settings, alternative);
  const bundled = new Bundled(settings.defaultsFolder, alternative);
  const uses: BundledUse = {
    population_counts: !tables.population && !settings.start,
    death_rates: !tables.deaths,
    fertility_rates: !tables.fertility,
    net_migration: !tables.netMigration && alternative.immigration !== "none",
  };
  const unset = Object.entries(uses).flatMap(([setting, isBundled]) => (isBundled ? [setting] : []));
  if (unset.length > 0) bundled.requireFrom(baseYear, unset);

  const hasImmigrants =
    !tables.population ||
    uses.net_migration ||
    tables.population.memberships.some(({ background = 0 }) => isImmigrant(background));
  const fertilityOf = tables.fertility
    ? tableFertility(tables.fertility, settings.boyShare, hasImmigrants ? bundled : undefined)
    : bundledFertility(bundled);
  const deathsOf = tables.deaths?.probabilityOf ?? ((year: number) => bundled.assumptionsOf(year).deathProbability);
  const migrationOf = migration(alternative.immigration, tables.netMigration, bundled);
  const assumptionsOf = (year: number): YearAssumptions => ({
    ...fertilityOf(year),
    deathProbability: deathsOf(year),
    ...migrationOf(year),
  });
  // Whatever the years need of the defaults is read now, and not in the middle of a run.
  const first = assumptionsOf(baseYear + 1);

  // Groups matter only to the bundled components that differ by group. Net migration knows of none.
  const needsGroups = uses.net_migration || (uses.fertility_rates && !first.netMigration);
  const isSplit = needsGroups && (tables.population?.memberships.some(isIncomplete) ?? false);
  const start = tables.population
    ? stockOf(tables.population.partsGiven(first.deathProbability), isSplit ? bundled.stockAt(baseYear) : undefined)
    : (settings.start ?? bundled.stockAt(baseYear));
  return {
    start,
    assumptionsOf,
    emigrantDeathProbability: tables.emigrantDeaths?.probabilityOf,
    inputs: [...tables.inputs, ...(bundled.loaded?.inputs ?? [])],
    warnings: [
      ...tables.warnings,
      ...mixWarnings(tables, uses, { isSplit, hasImmigrants }),
      ...(first.netMigration ? unmetEmigration(start, baseYear, lastYear, assumptionsOf) : []),
    ],
    provenance: [...(bundled.loaded?.provenance ?? []), ...tables.provenance],
  };
}

function checkSettings({ baseYear, lastYear, boyShare }: ProjectionSettings): void {
  if (!Number.isInteger(baseYear) || !Number.isInteger(lastYear) || lastYear < baseYear) {
    throw new InputError(`base_year is ${baseYear} and sim_end is ${lastYear}. Give two whole years, in that order.`);
  }
  if (!(boyShare >= 0 && boyShare <= 1)) throw new InputError(`the share of boys is ${boyShare}, not between 0 and 1.`);
}

/** A population of another country would otherwise take on Norway's demography unnoticed. */
function mixWarnings(
  { population }: UserTables,
  uses: BundledUse,
  { isSplit, hasImmigrants }: { isSplit: boolean; hasImmigrants: boolean },
): string[] {
  if (!population) return [];
  const borrowed = [
    uses.death_rates && "mortality (death_rates is not set)",
    uses.fertility_rates && "fertility (fertility_rates is not set)",
    uses.net_migration && "immigration and emigration (net_migration is not set)",
    isSplit && "composition by immigrant background and years of residence",
    hasImmigrants && !uses.fertility_rates && "share of immigrant fathers",
  ].filter((name) => name !== false);
  const remedy = uses.net_migration
    ? " That brings as many immigrants as Norway has, whatever your population's size. Set net_migration, or for no migration projection_alternative MM00."
    : "";
  const lacksResidence = population.memberships.some((part) => part.background !== undefined && isIncomplete(part));
  return [
    borrowed.length > 0 && `population_counts is combined with the bundled Norwegian ${borrowed.join("; ")}.${remedy}`,
    lacksResidence &&
      !isSplit &&
      "population_counts has no years_of_residence. Immigrants get as many as their age allows.",
  ].filter((warning) => warning !== false);
}

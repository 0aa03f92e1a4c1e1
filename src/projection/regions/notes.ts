/** What a run must say of its regional assumptions: where each comes from, and what stands in for missing data. */

import type { ProjectionInputs } from "../prepare.js";
import { total } from "../sums.js";
import { describeSpan } from "../tables/span.js";
import { sumOfPlaces } from "./cells.js";
import type { History } from "./history.js";
import { ALL_AGES } from "./input/figures.js";
import { ABROAD } from "./input/locate.js";
import { describePlaces } from "./input/places.js";
import { OLDEST_FROM_ONE_YEAR } from "./moves/derived.js";
import type { RegionalSettings } from "./prepare.js";
import type { RegionalTables } from "./read.js";

export type Notes = Pick<ProjectionInputs, "warnings" | "provenance">;

/** Two tables of one population differ by less than this share of it. */
const SAME_POPULATION = 0.001;

function describeYears(figures: readonly { readonly year: number }[]): string {
  const years = [...new Set(figures.map(({ year }) => year))];
  return describeSpan({ first: Math.min(...years), last: Math.max(...years) });
}

export function notesOn(
  tables: RegionalTables,
  { domesticLevel }: RegionalSettings,
  history: History,
  nation: Float64Array,
): Notes {
  const { counts, births, deaths, flows } = tables;
  const notes: Notes = { warnings: [...tables.warnings, ...counts.warnings], provenance: [] };
  const { warnings, provenance } = notes;
  const misplaced = total(sumOfPlaces(history.latest).map((persons, cell) => Math.abs(persons - nation[cell])));
  if (misplaced > SAME_POPULATION * total(nation)) {
    const share = ((100 * misplaced) / total(nation)).toFixed(1);
    warnings.push(
      `municipal_counts differs from the nation's start by ${share} % over sex and age, and is scaled to it.`,
    );
  }
  if (!counts.hasSexes) warnings.push("municipal_counts has no sex. Each age is split as it is in the nation.");
  if (["L", "H"].includes(domesticLevel))
    warnings.push(`Domestic migration has no level ${domesticLevel}, so it is taken as M.`);

  provenance.push(
    {
      name: "Regional fertility",
      basis: "fitted",
      source: births
        ? `To regional_births of ${describeYears(births.byRegion)}`
        : "To the children under 1 in municipal_counts, since regional_births is not set",
    },
    deaths
      ? {
          name: "Regional mortality",
          basis: "fitted",
          source: `To regional_deaths of ${describeYears(deaths.byRegion)}`,
        }
      : { name: "Regional mortality", basis: "assumed", source: "The nation's, since regional_deaths is not set" },
    {
      name: "Smoothing and damping in BEFREG",
      basis: "assumed",
      source: "The weights of years and ages, and municipal_growth_damping. Notater 2016/14 gives no figures for them",
    },
  );
  noteMigrationAbroad(tables, notes);
  if (domesticLevel === "0") return notes;
  if (flows) noteMatrix(tables, flows, notes);
  else noteDerivedFlows(history, notes);
  if (history.wholeYears().length === 0)
    warnings.push("municipal_counts has no two successive years, so nobody moves between a region's municipalities.");
  return notes;
}

function noteMigrationAbroad({ flows }: RegionalTables, { warnings, provenance }: Notes): void {
  for (const [name, end, direction] of [
    ["immigration", "place", "from"],
    ["emigration", "to", "to"],
  ] as const) {
    const own = flows?.filter((flow) => flow[end] === ABROAD) ?? [];
    const [basis, source] =
      own.length > 0
        ? (["fitted", `To moving_matrix of ${describeYears(own)}`] as const)
        : (["assumed", "In proportion to each region's residents of the same sex and age"] as const);
    provenance.push({ name: `Regional ${name}`, basis, source });
    if (flows && own.length === 0)
      warnings.push(`moving_matrix has no moves ${direction} "abroad", so ${name} is shared out as residents are.`);
  }
}

function noteMatrix({ division }: RegionalTables, flows: NonNullable<RegionalTables["flows"]>, notes: Notes): void {
  notes.provenance.push({
    name: "Domestic moves",
    basis: "fitted",
    source: `To moving_matrix of ${describeYears(flows)}`,
  });
  if (flows.some(({ ages }) => ages.last > ages.first)) {
    const within = flows[0].ages === ALL_AGES ? "since moving_matrix has no ages" : "within moving_matrix's age groups";
    notes.provenance.push({ name: "Ages of domestic movers", basis: "assumed", source: `A usual profile, ${within}` });
  }
  const left = new Set(flows.flatMap(({ place, to, value }) => (to !== ABROAD && value > 0 ? place : [])));
  const closed = division.regions.filter((_, region) => !left.has(region));
  if (closed.length > 0)
    notes.warnings.push(`moving_matrix has no domestic move from ${describePlaces(closed)}, so nobody will make one.`);
}

function noteDerivedFlows(history: History, { warnings, provenance }: Notes): void {
  const years = history.wholeYears();
  const source =
    years.length > 0
      ? `derived from successive counts in municipal_counts, for ${describeYears(years)}`
      : `derived from one year's counts in municipal_counts, as those that keep each region's share of each age to ${OLDEST_FROM_ONE_YEAR}`;
  warnings.push(
    `moving_matrix is not set, so net moves between regions are ${source}. They are not observed moves, and the ` +
      "gross flows are assumed.",
  );
  provenance.push(
    {
      name: "Net domestic moves",
      basis: years.length > 0 ? "fitted" : "assumed",
      source: `Not observed, but ${source}`,
    },
    { name: "Gross domestic moves", basis: "assumed", source: "A usual profile by age, times derived_mobility" },
  );
}

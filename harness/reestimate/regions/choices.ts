import { sumOf } from "../demography/schedule.js";
import type { NamedPools } from "../kinds/named-pools.js";
import { derivedRates } from "./derived.js";
import type { Geography } from "./geography.js";
import { matrixRates } from "./matrix.js";
import type { Periods } from "./rates.js";

/** With more regions than this, the others are tested together. */
const NAMED_REGIONS = 6;

/** The share by which an expectation may be off, through what the harness's own reading leaves out. */
export const SLACK = 0.02;

export function periodsOf(geography: Geography): Periods {
  const file = geography.settings.parameters.moving_matrix;
  return file === undefined ? derivedRates(geography) : matrixRates(file, geography);
}

/** Names the largest regions, and gives the rest one name. */
export function namerOf(geography: Geography): (region: number) => string {
  const sizes = geography.projected(geography.settings.parameters.base_year).map(sumOf);
  const largest = [...sizes.keys()].sort((one, other) => sizes[other] - sizes[one]).slice(0, NAMED_REGIONS);
  return (region) => (largest.includes(region) ? `region ${geography.division.codes[region]}` : "the other regions");
}

/** One trial for each named region: whether it was the one chosen. */
export function addChoice(
  pools: NamedPools,
  term: string,
  names: readonly string[],
  chances: readonly number[],
  chosen: number,
) {
  const byName = new Map<string, number>();
  for (const [region, name] of names.entries()) byName.set(name, (byName.get(name) ?? 0) + chances[region]);
  for (const [name, chance] of byName) pools.add(`${term} ${name}`, name === names[chosen], chance, SLACK * chance);
}

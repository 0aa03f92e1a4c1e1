/** Each component of a year's assumptions, from the user's table or else from the bundled defaults. */

import type { Alternative } from "./alternative.js";
import type { ByGroup, YearAssumptions } from "./assumptions.js";
import type { Bundled } from "./bundled.js";
import { BACKGROUNDS, GROUPS, SEX_AGES } from "./dimensions.js";
import type { FertilityTable } from "./tables/fertility-table.js";

type Fertility = Pick<YearAssumptions, "birthProbability" | "boyShare" | "immigrantFatherShare" | "birthsPerWomanYear">;
type Migration = Pick<YearAssumptions, "emigrationProbability" | "arrivals" | "netMigration" | "balanceMigration">;

export function bundledFertility(bundled: Bundled): (year: number) => Fertility {
  return (year: number): Fertility => {
    const { birthProbability, boyShare, immigrantFatherShare, birthsPerWomanYear } = bundled.assumptionsOf(year);
    return { birthProbability, boyShare, immigrantFatherShare, birthsPerWomanYear };
  };
}

/** A table says nothing of fathers. `fathers` is needed only where there are immigrant women. */
export function tableFertility(
  table: FertilityTable,
  boyShare: number,
  fathers?: Bundled,
): (year: number) => Fertility {
  const noImmigrantFathers = BACKGROUNDS.map(() => 0);
  const shared = new Map<Float64Array, ByGroup>();
  return (year: number): Fertility => {
    const fertility = table.fertilityOf(year);
    const birthProbability = shared.get(fertility.births) ?? GROUPS.map(() => fertility.births);
    shared.set(fertility.births, birthProbability);
    return {
      birthProbability,
      boyShare: fertility.boyShare ?? boyShare,
      immigrantFatherShare: fathers?.assumptionsOf(year).immigrantFatherShare ?? noImmigrantFathers,
      birthsPerWomanYear: table.isPerWomanYear,
    };
  };
}

export function migration(
  level: Alternative["immigration"],
  netOf: ((year: number) => Float64Array) | undefined,
  bundled: Bundled,
): (year: number) => Migration {
  const nobody = new Float64Array(SEX_AGES);
  const none: Migration = { emigrationProbability: GROUPS.map(() => nobody), arrivals: [] };
  if (level === "none" || (netOf && level === "balanced")) return () => none;
  if (netOf) return (year) => ({ ...none, netMigration: netOf(year) });
  return (year: number): Migration => {
    const { emigrationProbability, arrivals } = bundled.assumptionsOf(year);
    return { emigrationProbability, arrivals, balanceMigration: level === "balanced" };
  };
}

import type { Stock, YearAssumptions } from "./assumptions.js";
import { befinn } from "./befinn.js";

/** A warning if net migration takes more persons out of some sex and age than there are to leave. */
export function unmetEmigration(
  start: Stock,
  baseYear: number,
  lastYear: number,
  assumptionsOf: (year: number) => YearAssumptions,
): string[] {
  let unmet = 0;
  let firstYear: number | undefined;
  for (const { projected } of befinn(start, baseYear, lastYear, assumptionsOf)) {
    assumptionsOf(projected.year).netMigration?.forEach((net, cell) => {
      unmet += Math.max(0, -net - projected.emigrations[cell]);
    });
    if (unmet >= 1) firstYear ??= projected.year;
  }
  if (firstYear === undefined) return [];
  return [
    `From ${firstYear}, net_migration takes more persons out of some ages than there are to leave. ` +
      `${Math.round(unmet)} emigrations in all do not take place.`,
  ];
}

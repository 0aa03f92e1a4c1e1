import { InputError } from "../../io/input-error.js";
import { projectedRegionalTables } from "../../output/regions/projected-tables.js";
import type { RegionalInputs } from "../../projection/regions/prepare.js";
import type { Job } from "../load-job.js";

/** A table is formatted in memory, and one of this many rows takes about 2 GB. */
const MOST_ROWS = 3_000_000;

/** A place has about so many rows a year: two sexes, at the ages that anyone is of. */
const ROWS_A_YEAR = 200;

/** Gives what makes a job's regional tables from its national projection. Tables too large to write are refused now. */
export function regionalProjection({ parameters, places }: Job, regional: RegionalInputs) {
  const { base_year, sim_end, municipal_table_years } = parameters;
  const mostYears = (count: number): number => Math.floor(MOST_ROWS / (count * ROWS_A_YEAR)) - 1;
  const { regions, municipalities } = regional.division;
  const refuse = (table: string, name: "sim_end" | "municipal_table_years", most: number): never => {
    const message = `the table ${table} would have over ${MOST_ROWS} rows. Set ${name} to ${most} or less.`;
    throw new InputError(message, places[name]);
  };
  if (sim_end - base_year > mostYears(regions.length))
    refuse("regional_population", "sim_end", base_year + mostYears(regions.length));
  const detailed = Math.max(0, mostYears(municipalities.length));
  if (Math.min(municipal_table_years, sim_end - base_year) > detailed)
    refuse("municipal_population", "municipal_table_years", detailed);
  return (nation: Parameters<typeof projectedRegionalTables>[1]) =>
    projectedRegionalTables(regional, nation, municipal_table_years);
}

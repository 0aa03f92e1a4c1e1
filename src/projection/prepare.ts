import type { Stock, YearAssumptions } from "./assumptions.js";

export interface ProjectionSettings {
  /** The start is 31 December of this year. */
  readonly baseYear: number;
  readonly lastYear: number;
  /** Four letters, such as MMMM. */
  readonly alternative: string;
  readonly defaultsFolder: string;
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
  readonly assumptionsOf: (year: number) => YearAssumptions;
  /** By sex and age at the end of the year, where emigrants have a table of their own. */
  readonly emigrantDeathProbability?: (year: number) => Float64Array;
  /** Every file that was read. */
  readonly inputs: { name: string; file: string; sha256: string }[];
  readonly warnings: string[];
  /** Where the bundled parameters come from. */
  readonly provenance: { name: string; basis: "statute" | "published" | "fitted" | "assumed"; source: string }[];
}

import type { TableLayout } from "../result-table.js";

/** What `mosart project` writes of BEFREG. */
export const PROJECTED_REGIONAL_TABLES = {
  regional_population: {
    title: "Residents on 31 December by region",
    columns: ["year", "region", "sex", "age", "persons", "whole_persons"],
  },
  regional_vital_statistics: {
    title: "Each region's residents on 31 December, the year's events, and what the calibration to the nation adds",
    columns: [
      "year",
      "region",
      "region_name",
      "population",
      "births",
      "deaths",
      "immigrations",
      "emigrations",
      "in_moves",
      "out_moves",
      "calibration",
    ],
  },
  municipal_population: {
    title: "Residents on 31 December by municipality",
    columns: ["year", "region", "municipality", "sex", "age", "persons", "whole_persons"],
  },
  municipal_totals: {
    title: "Each municipality's residents on 31 December",
    columns: ["year", "region", "municipality", "municipality_name", "persons", "whole_persons"],
  },
} as const satisfies Record<string, TableLayout>;

/** What `mosart run` writes of the persons' regions. */
export const SIMULATED_REGIONAL_TABLES = {
  regional_population: {
    title: PROJECTED_REGIONAL_TABLES.regional_population.title,
    columns: ["year", "region", "sex", "age", "persons"],
  },
  regional_vital_statistics: {
    title: "Each region's residents on 31 December, and those who have come from and gone to other regions in the year",
    columns: ["year", "region", "region_name", "population", "in_moves", "out_moves"],
  },
} as const satisfies Record<string, TableLayout>;

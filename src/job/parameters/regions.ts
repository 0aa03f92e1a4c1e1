import { join } from "node:path";
import { BUNDLED_NORWAY } from "../bundled.js";
import type { Section } from "./definition.js";
import { folderOrBundled, numberBetween, table, wholeNumber } from "./kinds.js";

/** The default of `regional_division`. */
export const BUNDLED_DIVISION: string = join(BUNDLED_NORWAY, "regions", "division.csv");

export const regions = {
  title: "Regions",
  controlFile: "parameters.con",
  definitions: {
    derived_mobility: {
      kind: numberBetween(0, 5),
      default: 1,
      description:
        "With no moving_matrix: the moves between regions that cancel, as a multiple of a usual profile by age. " +
        "With 0 there are net moves only.",
      basis: { type: "assumed" },
    },
    municipal_growth_damping: {
      kind: numberBetween(0, 1),
      default: 0.1,
      description: "The part of a municipality's lead in growth over its region that is lost each year.",
      basis: { type: "assumed" },
    },
    municipal_table_years: {
      kind: wholeNumber(0, 100),
      default: 25,
      description: "The years after base_year that the table of municipalities by sex and age covers.",
    },
  },
} satisfies Section;

export const regionalInput = {
  title: "Regional input",
  controlFile: "input.con",
  definitions: {
    municipal_counts: table(
      "Persons by year, municipality, sex and age, on 1 January. It turns regions on: see docs/regions.md.",
    ),
    regional_division: {
      kind: {
        schema: folderOrBundled(BUNDLED_DIVISION).schema,
        expected: "a file, or bundled",
        path: { leadsTo: "file", unset: "bundled" },
      },
      default: "bundled",
      description: "Each municipality's region. The bundled one has Norway's 422 municipalities of 2018 and 2019.",
      basis: { type: "published", source: "Statistics Norway, Notater 2016/14, appendix A" },
    },
    regional_births: table("Births by year, region or municipality, and the mother's age."),
    regional_deaths: table("Deaths by year, region or municipality, sex and age."),
    moving_matrix: table(
      "Moves by year, origin, destination, sex and age. Without it they are derived from the counts.",
    ),
  },
} satisfies Section;

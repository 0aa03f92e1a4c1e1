import { z } from "zod/v3";
import type { TableType } from "../../output/tables/spec.js";
import type { Definition, Kind, Section } from "./definition.js";
import { flag, listOf, mainSwitch, orAuto, wholeNumber, year } from "./kinds.js";

/** `pension_tables` is declared with the pension results, which it switches too. */
const SWITCHED = [
  ...["standard_table", "year_table", "cohort_table", "lifecycle_table", "distribution_table"],
  ...["awg_table", "retrospective_table", "retrospective_year_table"],
] as const satisfies readonly TableType[];

const switches = Object.fromEntries(
  SWITCHED.map((type) => [`${type}s`, { kind: mainSwitch, default: 1, description: `Count each ${type}.` }]),
) as Record<`${(typeof SWITCHED)[number]}s`, Definition<0 | 1>>;

const code: Kind<string> = {
  schema: z.string().regex(/^\S{1,16}$/),
  expected: "up to 16 characters with no blank",
};

export const tables = {
  title: "Tables",
  controlFile: "output.con",
  definitions: {
    extra_tables: {
      kind: flag,
      default: 0,
      description: "Also write the tables population_by_background and events_by_age.",
    },
    output_tables: {
      kind: mainSwitch,
      default: 1,
      description: "Count the tables that output.con lays out, and the extract. docs/tables.md gives the language.",
    },
    ...switches,
    report_extract: {
      kind: mainSwitch,
      default: 0,
      description: "Write the key figures of some years to the table extract.",
    },
    report_extract_years: {
      kind: orAuto(listOf(year, "different years, such as 2024,2050")),
      default: "auto",
      description: "The years of the extract. With auto, every tenth and the last.",
    },
    format_min_no_of_observations: {
      kind: wholeNumber(0, 1_000_000),
      default: 3,
      description: "In the tables of output.con, suppress a figure that rests on fewer simulated persons, but on some.",
    },
    format_missing_code: { kind: code, default: ".", description: "What stands for a suppressed figure." },
    base_year_marker: {
      kind: orAuto(year),
      default: "auto",
      description: "The variable included_in_base_year marks the residents of this year. With auto, of base_year.",
    },
    excel_workbook: { kind: flag, default: 0, description: "Also write all the tables to tables.xlsx." },
    no_of_model_population_files: {
      kind: orAuto(wholeNumber(0, 999)),
      default: "auto",
      description: "Write only the model populations up to this number. With auto, all that the job has a file for.",
    },
  },
} satisfies Section;

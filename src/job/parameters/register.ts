import { z } from "zod/v3";
import { birthYearSpans } from "../../model/settings.js";
import type { Definition, Kind, Section } from "./definition.js";
import { flag, lastYear, oneOf, optionalFolder, orAuto, year } from "./kinds.js";

/** The themes of the model, in the order of the year. */
export const PARTIAL_THEMES = [
  "demography",
  "couples",
  "households",
  "kin",
  "education",
  "disability",
  "sector",
  "retirement",
  "labour",
  "pensions",
] as const;

type PartialStarts = Record<`partial_start_year_${(typeof PARTIAL_THEMES)[number]}`, Definition<number | "auto">>;

const partialStarts = Object.fromEntries(
  PARTIAL_THEMES.map((theme) => [
    `partial_start_year_${theme}`,
    {
      kind: orAuto(year),
      default: "auto",
      description: `Simulate ${theme} and the themes after it from this year, though the register has data for it.`,
    },
  ]),
) as PartialStarts;

/** It stays text, so that run.json and `mosart new` give it back as it can be set. */
const birthYears: Kind<string> = {
  schema: z
    .string()
    .toLowerCase()
    .regex(/^(none|\d{4}([-–]\d{4})?([,;\s]+\d{4}([-–]\d{4})?)*)$/)
    .transform((text) => text.replaceAll("–", "-").replace(/[,;\s]+/g, ","))
    .refine((text) => birthYearSpans(text).every(([first, last]) => first <= last), "has a span that runs backwards."),
  expected: "birth years and spans of them, such as 1950-1959,1963, or none",
};

export const initialPopulation = {
  title: "The initial population",
  controlFile: "parameters.con",
  definitions: {
    initial_population: {
      kind: orAuto(oneOf(["register", "synthetic"], { numbered: true })),
      default: "auto",
      description:
        "With auto, the register if the parameter population names one. A register sets base_year and sample_size.",
    },
    select_cohorts: { kind: flag, default: 0, description: "Simulate only those born in the selected_cohorts." },
    selected_cohorts: { kind: birthYears, default: "none", description: "The birth years that select_cohorts keeps." },
    ...partialStarts,
  },
} satisfies Section;

export const registerInput = {
  title: "A register as input",
  controlFile: "input.con",
  definitions: {
    population: {
      kind: optionalFolder,
      default: "none",
      description: "A register of persons, yearly histories and partnerships. docs/register.md gives the format.",
    },
  },
} satisfies Section;

export const registerOutput = {
  title: "A register as output",
  controlFile: "output.con",
  definitions: {
    write_register: {
      kind: lastYear,
      default: 0,
      description: "Write the population to register/ in the results folder, from base_year through this year.",
    },
    register_format: { kind: oneOf(["csv", "parquet"]), default: "csv", description: "The format of its tables." },
  },
} satisfies Section;

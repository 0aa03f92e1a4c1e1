import { z } from "zod/v3";
import type { Kind, Section } from "./definition.js";
import { flag, optionalFile, orAuto, wholeNumber, year } from "./kinds.js";

/** It stays text, so that run.json and `mosart new` give it back as it can be set. The estimation checks the names. */
const models: Kind<string> = {
  schema: z
    .string()
    .toLowerCase()
    .regex(/^[\w./-]+([,;\s]+[\w./-]+)*$/)
    .transform((text) => text.replace(/[,;\s]+/g, ",")),
  expected: "all, none, or themes and files such as couples,labour/work",
};

const data: Kind<string | undefined> = {
  schema: optionalFile.schema,
  expected: "a register's folder, a model population's file, or none",
  path: { leadsTo: "either", unset: "none" },
};

export const estimation = {
  title: "Estimating the behavioural models",
  controlFile: "estimate.con",
  definitions: {
    include_estimation: {
      kind: flag,
      default: 0,
      description: "Estimate the behavioural models before the run, and save them as sim.estimate files.",
    },
    estimate_data: {
      kind: data,
      default: "none",
      description: "What to estimate from. With none, the register that the parameter population names.",
    },
    estimate_models: { kind: models, default: "all", description: "The models to estimate." },
    apply_estimates: {
      kind: models,
      default: "all",
      description: "Those of the estimated models that the run then uses. The others are only saved.",
    },
    estimate_start_year: {
      kind: orAuto(year),
      default: "auto",
      description: "The first year whose transitions count. With auto, the second year of the data.",
    },
    estimate_end_year: {
      kind: orAuto(year),
      default: "auto",
      description: "The last year whose transitions count. With auto, the last year of the data.",
    },
    estimate_age_effects: {
      kind: flag,
      default: 0,
      description: "Estimate only the constants and the terms in sex and age, and take the other terms as right.",
    },
    estimate_least_events: {
      kind: wholeNumber(1, 1_000_000),
      default: 5,
      description: "A term keeps its value unless so many person-years have its event, and as many do not.",
    },
  },
} satisfies Section;

import type { Section } from "./definition.js";
import { lastYear, numberBetween } from "./kinds.js";

export const work = {
  title: "Work",
  controlFile: "parameters.con",
  definitions: {
    exogenous_work: {
      kind: lastYear,
      default: 2024,
      description:
        "The last year in which work is aligned to participation by sex and age. Later years keep the mean shifts of " +
        "the last three.",
    },
    adjustment_work: {
      kind: numberBetween(-100, 100),
      default: 0,
      description: "Added to the logit of each probability of working in the years after exogenous_work.",
    },
  },
} satisfies Section;

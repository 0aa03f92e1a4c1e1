import type { Section } from "./definition.js";
import { lastYear, numberBetween } from "./kinds.js";

export const retirement = {
  title: "Disability, sector and retirement",
  controlFile: "parameters.con",
  definitions: {
    exogenous_disability: {
      kind: lastYear,
      default: -1,
      description: "The last year in which work assessment allowance and disability are aligned to their stocks.",
    },
    exogenous_sector: {
      kind: lastYear,
      default: -1,
      description: "The last year in which the sectors are aligned to their shares.",
    },
    adjustment_disability: {
      kind: numberBetween(-100, 100),
      default: 0,
      description: "Added to the log odds of both benefits, against none, in the years after exogenous_disability.",
    },
    adjustment_sector: {
      kind: numberBetween(-100, 100),
      default: 0,
      description: "Added to the log odds of both public sectors in the years after exogenous_sector.",
    },
    retirement_postponement: {
      kind: numberBetween(0, 2),
      default: 0.6667,
      description: "The share of a cohort's gain in life expectancy by which it postpones its pension and retirement.",
      basis: { type: "assumed", source: "two thirds, as in Andreassen et al. 2020" },
    },
  },
} satisfies Section;

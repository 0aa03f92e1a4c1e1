import { ALTERNATIVES } from "../../projection/alternative.js";
import { BUNDLED_NORWAY } from "../bundled.js";
import { alternativeCode } from "./alternative.js";
import type { Definition, Section } from "./definition.js";
import { folderOrBundled, lastYear, numberBetween, positiveNumber, table } from "./kinds.js";

const PUBLISHED_ALTERNATIVES = Object.entries(ALTERNATIVES)
  .map(([code, title]) => `${code} (${title.toLowerCase()})`)
  .join(", ");

function exogenous(events: string): Definition<number> {
  return {
    kind: lastYear,
    default: -1,
    description: `The last year in which ${events} are aligned to the projection.`,
  };
}

function adjustment(event: string, lastAligned: string): Definition<number> {
  const description = `Added to the logit of each probability of ${event} in the years after ${lastAligned}.`;
  return { kind: numberBetween(-100, 100), default: 0, description };
}

export const demography = {
  title: "Demography",
  controlFile: "parameters.con",
  definitions: {
    projection_alternative: {
      kind: alternativeCode,
      default: "MMMM",
      description:
        "The levels of fertility, life expectancy, domestic migration and immigration: L low, M medium, H high, " +
        `K constant or 0. Statistics Norway publishes these: ${PUBLISHED_ALTERNATIVES}.`,
    },
    exogenous_fertility: exogenous("births"),
    exogenous_mortality: exogenous("deaths"),
    exogenous_emigration: exogenous("emigrations"),
    adjustment_fertility: adjustment("giving birth", "exogenous_fertility"),
    adjustment_mortality: adjustment("dying", "exogenous_mortality"),
    adjustment_emigration: adjustment("emigrating", "exogenous_emigration"),
    boy_share: {
      kind: numberBetween(0, 1),
      default: 0.51369,
      description: "The share of boys among the newborn, used with a fertility_rates table that gives no sex ratio.",
      basis: { type: "published", source: "Knudsen 2015" },
    },
    emigrant_mortality_ratio: {
      kind: positiveNumber,
      default: 1.1,
      description: "An emigrant's odds of dying, as a multiple of those of a resident of the same sex and age.",
      basis: { type: "assumed" },
    },
  },
} satisfies Section;

export const demographicInput = {
  title: "Demographic input",
  controlFile: "input.con",
  definitions: {
    demographic_parameters: {
      kind: folderOrBundled(BUNDLED_NORWAY),
      default: "bundled",
      description:
        "The schedules and series that are used where no table below is given. " +
        "The bundled ones are for Norway, and give illustrative results, not official ones.",
    },
    population_counts: table("Persons by year, sex and age, on 1 January. The year after base_year is the one used."),
    death_rates: table("Mortality by year, sex and age. The last year repeats."),
    fertility_rates: table("Fertility by year and the mother's age. The last year repeats."),
    net_migration: table("Immigrants less emigrants by year, sex and age. The last year repeats."),
    emigrant_death_rates: table("Mortality abroad by year, sex and age, in place of emigrant_mortality_ratio."),
  },
} satisfies Section;

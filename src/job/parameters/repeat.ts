import type { Section } from "./definition.js";
import { LARGEST_SEED } from "./draws.js";
import { flag, numberBetween, oneOf, optionalFile, orAuto, wholeNumber } from "./kinds.js";

export const repeatedRuns = {
  title: "Repeated runs",
  controlFile: "parameters.con",
  definitions: {
    no_of_repeated_simulations: {
      kind: wholeNumber(1, 100000),
      default: 10,
      description: "The replicates that mosart repeat simulates, and the strata of draw_cumulative_mortality.",
    },
    no_of_parallel_repeated_simulations: {
      kind: orAuto(wholeNumber(1, 1024)),
      default: "auto",
      description: "How many replicates run at once. With auto, one a core, or as many as fit in memory.",
    },
    replicate_parameters: {
      kind: optionalFile,
      default: "none",
      description: "A table of the values that differ between replicates, with a row a replicate. See docs/repeat.md.",
    },
    repeat_interval: {
      kind: orAuto(oneOf(["mean", "replicates"])),
      default: "auto",
      description:
        "What the intervals of merged tables cover: the true mean, or the middle of the replicates themselves. " +
        "With auto it is the replicates where their assumptions vary.",
    },
    repeat_interval_level: {
      kind: numberBetween(0.5, 0.999),
      default: 0.95,
      description: "The share that those intervals cover.",
    },
    draw_cumulative_mortality: {
      kind: flag,
      default: 0,
      description:
        "After the shared history, draw one number for each person's whole lifetime, stratified across the " +
        "replicates, in place of a number a year.",
    },
    random_seed_z_mortality: {
      kind: orAuto(wholeNumber(1, LARGEST_SEED)),
      default: "auto",
      description: "The seed of the order in which a person gets those strata. With auto it is random_seed.",
    },
    person_lifetimes: {
      kind: orAuto(flag),
      default: "auto",
      description:
        "Write the age at death and the pension wealth of everyone who is alive when the shared history ends. " +
        "With auto they are written if draw_cumulative_mortality is on.",
    },
  },
} satisfies Section;

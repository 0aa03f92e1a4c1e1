import type { Kind, Section } from "./definition.js";
import { choice, flag, orNone, positiveNumber, wholeNumber, yearOrZero } from "./kinds.js";

/** `override_NAME n` gives method n to the draw NAME, or to all the draws whose names have NAME before a dot. */
export const OVERRIDE_PREFIX = "override_";
export const overrideMethod: Kind<number> = wholeNumber(0, 2);

export const LARGEST_SEED = 2147483646;
const seed = wholeNumber(-LARGEST_SEED, LARGEST_SEED);

export const draws = {
  title: "Draws",
  controlFile: "parameters.con",
  definitions: {
    random_seed: {
      kind: seed,
      default: 12345,
      description:
        "The source of all randomness. The same seed and inputs give the same tables. With 0 a seed is picked and " +
        "written into the control file; below 0 a new one is picked for every run.",
    },
    random_seed_change_year: {
      kind: yearOrZero,
      default: 0,
      description: "The first year that takes random_seed_changed_value as its seed. 0 is the year after base_year.",
    },
    random_seed_changed_value: {
      kind: orNone(seed),
      default: "none",
      description:
        "The seed from random_seed_change_year on, so that runs share the years before it. With none the seed " +
        "never changes; 0 and below are as for random_seed.",
    },
    stratified_binomial: {
      kind: choice({ 0: "independent", 1: "running sum", 2: "the earlier running-sum method" }),
      default: 1,
      description: "How events with two outcomes are drawn (Manual 4.2-4.4).",
    },
    stratified_multinomial: {
      kind: choice({ 0: "independent", 1: "variance-reducing", 2: "hierarchical" }),
      default: 1,
      description: "How events with several outcomes are drawn (Manual 4.6).",
    },
    stratified_homogeneous: {
      kind: choice({ 0: "independent", 1: "stratified within each group", 2: "stratified within and across groups" }),
      default: 2,
      description: "How outcomes are drawn where whole groups have the same probabilities (Manual 4.6).",
    },
    stratified_continuous: {
      kind: choice({ 0: "independent", 1: "stratified" }),
      default: 1,
      description: "How uniform numbers are drawn (Manual 4.7).",
    },
    stratified_restore: {
      kind: flag,
      default: 1,
      description: "Start the variance-reducing draws afresh each year.",
    },
  },
} satisfies Section;

export const alignment = {
  title: "Alignment",
  controlFile: "parameters.con",
  definitions: {
    max_no_of_iterations: {
      kind: wholeNumber(1, 100000),
      default: 100,
      description: "The most steps that the search for an alignment may take (Manual 4.9).",
    },
    convergence_criteria: {
      kind: positiveNumber,
      default: 0.0001,
      description: "The deviation from a target that counts as met, in persons. It is multiplied by sample_size.",
    },
  },
} satisfies Section;

import type { Section } from "./definition.js";
import { choice, listOf, numberBetween, orNone, year } from "./kinds.js";

export const checkpoints = {
  title: "Checkpoints",
  controlFile: "parameters.con",
  definitions: {
    checkpoint_minutes: {
      kind: orNone(numberBetween(0, 100000)),
      default: 10,
      description:
        "Save the run at the end of a year once this much time has passed, for --resume. With 0, save every year.",
    },
    checkpoint_years: {
      kind: listOf(year, "different years, such as 2023,2050, or none"),
      default: "none",
      description:
        "Keep a checkpoint of the end of these years, for --branch-from. Those outside the run are passed over.",
    },
  },
} satisfies Section;

export const protection = {
  title: "Protection of results",
  controlFile: "output.con",
  definitions: {
    protect_output: {
      kind: choice({ 0: "off", 1: "with a sample_size of 0.01 or more", 2: "always" }),
      default: 0,
      description: "Make complete results and their folder read-only, so that a later run there is refused.",
    },
  },
} satisfies Section;

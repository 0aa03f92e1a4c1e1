import type { Section } from "./definition.js";
import { listOf, numberBetween, orNone, year } from "./kinds.js";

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

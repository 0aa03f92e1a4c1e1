import { MOST_SYSTEMS } from "../pensions/changes.js";
import type { Section } from "./definition.js";
import { wholeNumber } from "./kinds.js";

export const pensions = {
  title: "Pensions",
  controlFile: "parameters.con",
  definitions: {
    no_of_pension_systems: {
      kind: wholeNumber(0, MOST_SYSTEMS),
      default: 1,
      description:
        "The sets of pension and tax rules that are computed on the same life courses. Each is current law, with " +
        "its lines of change_parameters.con. Only system 1 bears on behaviour.",
    },
  },
} satisfies Section;

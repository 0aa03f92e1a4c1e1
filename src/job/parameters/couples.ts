import type { Section } from "./definition.js";
import { flag } from "./kinds.js";

export const couples = {
  title: "Couples",
  controlFile: "parameters.con",
  definitions: {
    match_on_education: {
      kind: flag,
      default: 1,
      description: "Let some women seek a partner with their own level of education. The original model does not.",
    },
  },
} satisfies Section;

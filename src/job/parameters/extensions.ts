import type { Section } from "./definition.js";
import { optionalModules } from "./kinds.js";

export const extensions = {
  title: "Extensions",
  controlFile: "input.con",
  definitions: {
    extensions: {
      kind: optionalModules,
      default: "none",
      description:
        "Your own attributes, steps and tables: see docs/extending.md. A module is a program that runs with your " +
        "rights, so name only those that you trust.",
    },
  },
} satisfies Section;

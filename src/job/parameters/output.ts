import type { Section } from "./definition.js";
import { flag } from "./kinds.js";

export const tables = {
  title: "Tables",
  controlFile: "output.con",
  definitions: {
    extra_tables: {
      kind: flag,
      default: 0,
      description: "Also write the tables population_by_background and events_by_age.",
    },
  },
} satisfies Section;

import type { Section } from "./definition.js";
import { orAuto, year } from "./kinds.js";

export const report = {
  title: "Report",
  controlFile: "output.con",
  definitions: {
    last_history_year: {
      kind: orAuto(year),
      default: "auto",
      description:
        "The last year that report.html shows as history. With auto it is the last observed year of the bundled " +
        "rates where the job has none of its own, and otherwise the base year or a register's last year.",
    },
  },
} satisfies Section;

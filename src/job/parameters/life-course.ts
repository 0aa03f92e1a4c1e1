import { BUNDLED_BEHAVIOUR } from "../bundled.js";
import type { Section } from "./definition.js";
import { flag, folderOrBundled, optionalFolder } from "./kinds.js";

export const lifeCourse = {
  title: "Life courses",
  controlFile: "parameters.con",
  definitions: {
    life_courses: {
      kind: flag,
      default: 1,
      description: "Simulate family, education, disability, work and earnings, beyond births, deaths and migration.",
    },
  },
} satisfies Section;

export const lifeCourseInput = {
  title: "Life-course input",
  controlFile: "input.con",
  definitions: {
    behaviour_parameters: {
      kind: folderOrBundled(BUNDLED_BEHAVIOUR),
      default: "bundled",
      description:
        "A folder of coefficient files. Each replaces the bundled file of the same path; the bundled ones are " +
        "fitted or assumed, and give illustrative results, not official ones.",
    },
    baseline_results: {
      kind: optionalFolder,
      default: "none",
      description:
        "The results of an earlier run. Disability, sector and work then get that run's alignment shifts in place " +
        "of their targets, so that alignment does not cancel what a reform does to behaviour.",
    },
  },
} satisfies Section;

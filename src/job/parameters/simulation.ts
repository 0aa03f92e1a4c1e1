import type { Section } from "./definition.js";
import { choice, flag, orAuto, positiveNumber, wholeNumber, year } from "./kinds.js";

export const scope = {
  title: "Years and sample",
  controlFile: "parameters.con",
  definitions: {
    base_year: {
      kind: year,
      default: 1960,
      description: "The simulation starts from the population on 31 December of this year.",
    },
    sim_end: {
      kind: year,
      default: 2100,
      description: "The last year simulated. It may equal base_year, but not come before it.",
    },
    sample_size: {
      kind: positiveNumber,
      default: 0.01,
      description:
        "The fraction of the population that is simulated; it may exceed 1. Tables are weighted to the whole.",
    },
    limited_simulation: {
      kind: choice({ 0: "no limit", 1: "only read and check the inputs", 2: "only the historical years" }),
      default: 0,
      description: "With 2 a run ends where the register's data do, or without a register in base_year.",
    },
  },
} satisfies Section;

export const machine = {
  title: "Threads and memory",
  controlFile: "parameters.con",
  definitions: {
    no_of_threads: {
      kind: orAuto(wholeNumber(0, 256)),
      default: "auto",
      description:
        "Worker threads. With auto, a small run has none and a large one has one a core. No table depends on it.",
    },
    recycle_objects: {
      kind: flag,
      default: 1,
      description: "Use the memory of persons who are no longer needed for new ones. No table depends on it.",
    },
    memory_limit: {
      kind: orAuto(positiveNumber),
      default: "auto",
      description: "A run that would need more gigabytes than this is refused. With auto, all that the machine allows.",
    },
  },
} satisfies Section;

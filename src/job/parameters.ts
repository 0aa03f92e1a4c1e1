import { z } from "zod/v3";
import { couples } from "./parameters/couples.js";
import type { Definition, Section } from "./parameters/definition.js";
import { demographicInput, demography } from "./parameters/demography.js";
import { alignment, draws } from "./parameters/draws.js";
import { estimation } from "./parameters/estimation.js";
import { extensions } from "./parameters/extensions.js";
import { lifeCourse, lifeCourseInput } from "./parameters/life-course.js";
import { checkpoints, protection } from "./parameters/long-runs.js";
import { tables } from "./parameters/output.js";
import { pensionResults } from "./parameters/pension-results.js";
import { pensions } from "./parameters/pensions.js";
import { regionalInput, regions } from "./parameters/regions.js";
import { initialPopulation, registerInput, registerOutput } from "./parameters/register.js";
import { repeatedRuns } from "./parameters/repeat.js";
import { report } from "./parameters/report.js";
import { retirement } from "./parameters/retirement.js";
import { machine, scope } from "./parameters/simulation.js";
import { work } from "./parameters/work.js";

/** Every theme's parameters, in the order of the control files and the reference page. A new theme is added here. */
const sections = [
  scope,
  initialPopulation,
  demography,
  regions,
  lifeCourse,
  couples,
  retirement,
  work,
  pensions,
  pensionResults,
  draws,
  repeatedRuns,
  alignment,
  machine,
  checkpoints,
  registerInput,
  demographicInput,
  regionalInput,
  lifeCourseInput,
  extensions,
  estimation,
  tables,
  registerOutput,
  report,
  protection,
] as const;

type AllOf<Sections> = Sections extends readonly [{ definitions: infer First }, ...infer Rest]
  ? First & AllOf<Rest>
  : unknown;
type Definitions = AllOf<typeof sections>;

/** A job's parameters as resolved: a path is absolute, and only a table that is unset has no value. */
export type Parameters = {
  readonly [Name in keyof Definitions]: Definitions[Name] extends Definition<infer Value> ? Value : never;
};

export const SECTIONS: readonly Section[] = sections;

export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map(
  SECTIONS.flatMap((section) => Object.entries(section.definitions)),
);

/** From the texts that a job gives, by name, to all the parameters. */
export const parametersSchema = z
  .object(
    Object.fromEntries(
      [...DEFINITIONS].map(([name, { kind, default: value }]) => [name, kind.schema.default(String(value))]),
    ),
  )
  .strict() as unknown as z.ZodType<Parameters, z.ZodTypeDef, Readonly<Record<string, string>>>;

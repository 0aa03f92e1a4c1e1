/** Whether a run fits in the store and in memory, and how many threads it is worth. */

import { availableParallelism, totalmem } from "node:os";
import { blankAttributes, type Model, storedAttributes } from "../engine/model.js";
import { COLUMN_TYPES } from "../engine/store/attribute.js";
import { MOST_ROWS } from "../engine/store/shared-memory.js";
import { InputError } from "../io/input-error.js";
import type { ModelInputs } from "../model/inputs.js";
import { hasMigration } from "../model/population/plain.js";
import { isSelected } from "../model/population/selection.js";
import { AGES, SEXES, sexAge } from "../projection/dimensions.js";
import { sumOfGroups, total } from "../projection/sums.js";
import type { Job } from "./load-job.js";
import type { Parameters } from "./parameters.js";
import { registerFolderOf } from "./register/settings.js";

const MEGABYTE = 1 << 20;
const GIGABYTE = 1 << 30;

// These figures are fitted to runs of the bundled scenarios. docs/long-runs.md sets estimates beside measured peaks.
const ROWS_PER_RESIDENT = { atStart: 1.3, emigrants: 0.8, deadKin: 0.55 };
/** Of the rows for emigrants and dead kin, those that are left where the store is packed. */
const SHARE_WHEN_PACKED = 0.45;
/** The years that it takes for emigrants and dead kin to reach their full numbers. */
const YEARS_TO_FILL = 120;
const UNRECYCLED_ROWS_PER_ENTRANT = 2;
const DIRECTORY_BYTES_PER_PERSON = 7;
const SCRATCH_BYTES_PER_RESIDENT = { demography: 4, lifeCourses: 60 };
const MEGABYTES = { program: 110, worker: 30, demographyYear: 0.5, lifeCourseYear: 1.6 };

interface Estimate {
  /** Bytes that do not depend on the sample, and bytes in proportion to it. */
  readonly fixed: number;
  readonly scaled: number;
}

/** The most residents that are simulated in any year. */
function peakResidents({ start, projection, baseYear, sampleSize, settings }: ModelInputs): number {
  const stocks = [{ year: baseYear, population: sumOfGroups(start) }, ...projection];
  const counts = stocks.map(({ year, population }) => {
    if (!settings.select_cohorts) return total(population);
    const ages = Array.from({ length: AGES }, (_, age) => age).filter((age) => isSelected(settings, year - age));
    return SEXES.flatMap((sex) => ages.map((age) => population[sexAge(sex, age)])).reduce((sum, some) => sum + some, 0);
  });
  return Math.max(...counts) * sampleSize;
}

function estimate({ parameters }: Job, inputs: ModelInputs, model: Model, threads: number): Estimate {
  const { life_courses, recycle_objects } = parameters;
  const years = inputs.projection.length;
  const residents = peakResidents(inputs);
  const { atStart, emigrants, deadKin } = ROWS_PER_RESIDENT;
  // Without life courses the rows are so narrow that few runs are packed.
  const share = life_courses && recycle_objects ? SHARE_WHEN_PACKED : 1;
  const others = share * ((hasMigration(inputs) ? emigrants : 0) + (life_courses ? deadKin : 0));
  const entrants = Math.max(0, model.expectedPersons - residents);
  const rows =
    residents * (atStart + others * Math.sqrt(Math.min(1, years / YEARS_TO_FILL))) +
    (recycle_objects ? 0 : entrants * UNRECYCLED_ROWS_PER_ENTRANT);
  const blank = blankAttributes(model);
  const rowBytes = storedAttributes(model)
    .filter(({ name }) => !blank.has(name))
    .reduce((sum, { type }) => sum + COLUMN_TYPES[type].BYTES_PER_ELEMENT, 0);
  const scratch = SCRATCH_BYTES_PER_RESIDENT[life_courses ? "lifeCourses" : "demography"];
  const yearly = MEGABYTES[life_courses ? "lifeCourseYear" : "demographyYear"];
  return {
    fixed: (MEGABYTES.program + Math.max(0, threads - 1) * MEGABYTES.worker + years * yearly) * MEGABYTE,
    scaled: rows * rowBytes + model.expectedPersons * DIRECTORY_BYTES_PER_PERSON + residents * scratch,
  };
}

const inGigabytes = (bytes: number): string => `${Number((bytes / GIGABYTE).toPrecision(3))} GB`;

/** Refuses a run that cannot fit in memory, and gives the megabytes that one is expected to need. */
export function checkMemory(job: Job, inputs: ModelInputs, model: Model, threads: number): number {
  const { memory_limit, sample_size } = job.parameters;
  const { fixed, scaled } = estimate(job, inputs, model, threads);
  // A container, or a job under Slurm, can have less than the machine.
  const limit =
    memory_limit === "auto"
      ? Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY)
      : memory_limit * GIGABYTE;
  if (fixed + scaled <= limit) return Math.round((fixed + scaled) / MEGABYTE);

  const fitting = Number(((sample_size * 0.9 * (limit - fixed)) / scaled).toPrecision(2));
  const smaller = registerFolderOf(job)
    ? `Use a register with sample_size ${fitting}`
    : `Set sample_size to ${fitting}`;
  const remedy = fitting > 0 ? `${smaller} or less.` : `No sample fits in less than ${inGigabytes(fixed)}.`;
  const [source, otherwise] =
    memory_limit === "auto"
      ? ["this machine allows", " To try all the same, raise memory_limit."]
      : ["memory_limit is", ""];
  throw new InputError(
    `the run would need about ${inGigabytes(fixed + scaled)} of memory, and ${source} ${inGigabytes(limit)}. ${remedy}${otherwise}`,
    job.places.sample_size,
  );
}

/** Refuses a sample that the store has no numbers for. Half of its rows are spare or held by the dead. */
export function checkSize({ parameters, places }: Job, { expectedPersons }: Model): void {
  const most = MOST_ROWS / 2;
  if (expectedPersons <= most) return;
  const largest = Number(((parameters.sample_size * most * 0.95) / expectedPersons).toPrecision(2));
  throw new InputError(
    `the run would hold ${Math.round(expectedPersons)} persons in all, and the limit is ${most}. ` +
      `Set sample_size to ${largest} or less.`,
    places.sample_size,
  );
}

/** Below this many simulated residents, handing a pass to threads takes longer than doing it. */
const RESIDENTS_WORTH_THREADS = 500_000;

export function threadsFor({ no_of_threads }: Parameters, { start, sampleSize }: ModelInputs): number {
  if (no_of_threads !== "auto") return no_of_threads;
  const cores = availableParallelism();
  return cores > 1 && total(sumOfGroups(start)) * sampleSize >= RESIDENTS_WORTH_THREADS ? cores : 0;
}

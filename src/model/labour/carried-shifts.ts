import { type AlignmentLimits, align, EVENT_ALIGNMENTS } from "../../engine/alignment/index.js";
import {
  type Cohort,
  type CohortContext,
  type Columns,
  defineStep,
  givenShifts,
  Scratch,
  type SerialContext,
  type Step,
} from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { alignmentOf, type ModelInputs } from "../inputs.js";
import { immigrationYear } from "../migration/attributes.js";
import { retirementYear } from "../retirement/attributes.js";
import { notYetRetired, OF_WORKING_AGE, WORKING_AGES } from "./at-risk.js";
import { workShift } from "./attributes.js";
import type { LabourForce } from "./labour-force.js";
import { lastAlignedYear, SHIFT_UNITS, WORK_STEP, type WorkModel } from "./work.js";

/** One year's shift is noisy in a small sample. */
export const YEARS_AVERAGED = 3;

/** A target of nobody or of everyone gives an infinite shift, which would leave later years no room to respond. */
const LARGEST_SHIFT = 5;

const rowScratch = new Scratch<Int32Array>(Int32Array);
const probabilityScratch = new Scratch<Float64Array>(Float64Array);

/**
 * Keeps the shifts of the last aligned years, by sex and age, so that work carries on from there without a jump. The
 * shifts lie in a column, where passes can read them, and each year a cohort takes over that of the one a year older.
 */
export function carriedShifts(inputs: ModelInputs, model: WorkModel, labourForce: LabourForce): Step {
  const lastYear = lastAlignedYear(inputs);
  const period = alignmentOf(inputs, "work");
  const firstYear = Math.max(inputs.baseYear, lastYear - YEARS_AVERAGED) + 1;
  const reads = [...model.reads, retirementYear, immigrationYear] as const;
  type Context = CohortContext<Columns<typeof reads, [typeof workShift]>>;

  function neededShift(context: Context, limits: AlignmentLimits): number {
    const all = rowScratch.take(context.cohort.size);
    const rows = all.subarray(0, notYetRetired(context, all));
    if (rows.length === 0) return 0;
    const [shift] = period.reused ? givenShifts(period, [WORK_STEP], context) : search(context, rows, limits);
    return Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, shift)) * SHIFT_UNITS;
  }

  function search(context: Context, rows: Int32Array, limits: AlignmentLimits): Float64Array {
    const probabilities = probabilityScratch.take(rows.length);
    model.probabilities(context, rows, probabilities);
    const target = Float64Array.of(labourForce.workers(context));
    return align(EVENT_ALIGNMENTS.logistic, probabilities, 1, target, limits).shifts;
  }

  function takeOver(context: Context, limits: AlignmentLimits, inherited: number): void {
    const { year, cohort, columns } = context;
    const change = year > lastYear ? 0 : (neededShift(context, limits) - inherited) / (year - firstYear + 1);
    columns.workShift.fill(Math.round(inherited + change), cohort.start, cohort.end);
  }

  return defineStep({
    name: "labour.carry_shifts",
    reads,
    writes: [workShift],
    passes: { takeOver },
    async run(driver) {
      if (driver.year < firstYear) return;
      const older = driver.cohorts({ status: "resident", ages: [WORKING_AGES[0] + 1, WORKING_AGES[1] + 1] });
      const lastYears = new Map(older.map((cohort) => [sexAge(cohort.sex, cohort.age - 1), heldBy(driver, cohort)]));
      const cohorts = driver.cohorts(OF_WORKING_AGE);
      const inherited = cohorts.map(({ sex, age }) => lastYears.get(sexAge(sex, age)) ?? 0);
      await driver.visit("takeOver", cohorts, driver.limits, inherited);
    },
  });
}

/** The shift that the cohort had last year, from anyone who was in it then. */
function heldBy(
  { columns, year }: SerialContext<Columns<[typeof immigrationYear, typeof workShift], []>>,
  { start, end }: Cohort,
): number {
  for (let row = start; row < end; row++) if (columns.immigrationYear[row] !== year) return columns.workShift[row];
  return 0;
}

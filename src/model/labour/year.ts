import { type Cohort, defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { labourIncome, previousLabourIncome, RESIDUALS } from "../earnings/attributes.js";
import { recordResiduals } from "../earnings/observed-residuals.js";
import type { EarningsRelation } from "../earnings/relation.js";
import { OF_WORKING_AGE, WORKING_AGES } from "./at-risk.js";
import { working } from "./attributes.js";
import { CAREER_READS, CAREER_WRITES, type Careers } from "./careers.js";

/** Everyone starts the year with no income, and so it stays for those who have died, emigrated or retired. */
export const openYear: Step = defineUpdate({
  name: "labour.open_year",
  cohorts: { status: [...LIVING, "dead"] },
  writes: [working, labourIncome, previousLabourIncome],
  apply({ cohort, columns }) {
    const { start, end } = cohort;
    columns.previousLabourIncome.set(columns.labourIncome.subarray(start, end), start);
    columns.labourIncome.fill(0, start, end);
    columns.working.fill(0, start, end);
  },
});

/** Earnings depend on seniority, so the base year needs a past before its incomes are drawn. */
export function firstCareers(careers: Careers): Step {
  return defineUpdate({
    name: "labour.first_careers",
    cohorts: OF_WORKING_AGE,
    reads: CAREER_READS,
    writes: CAREER_WRITES,
    apply: (context) => careers.assumePast(context, false),
  });
}

function markWorkers(incomes: Readonly<Float64Array>, works: Uint8Array, { start, end }: Cohort, least: number): void {
  for (let row = start; row < end; row++) works[row] = +(incomes[row] >= least);
}

/** All that follows from the year's incomes, be they drawn or observed. */
export function closeYear(baseYear: number, careers: Careers, relation: EarningsRelation): Step {
  const { basicAmount } = relation;
  return defineUpdate({
    name: "labour.close_year",
    cohorts: { status: LIVING },
    reads: [...CAREER_READS, ...relation.reads],
    writes: [working, ...CAREER_WRITES, ...RESIDUALS],
    apply(context) {
      const { cohort, columns, year } = context;
      markWorkers(columns.labourIncome, columns.working, cohort, basicAmount);
      if (cohort.age < WORKING_AGES[0]) return;
      if (year === baseYear) careers.assumePast(context, true);
      recordResiduals(context, relation);
      careers.addYear(context);
    },
  });
}

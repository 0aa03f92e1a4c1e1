import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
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
    for (let row = cohort.start; row < cohort.end; row++) {
      columns.previousLabourIncome[row] = columns.labourIncome[row];
      columns.labourIncome[row] = 0;
      columns.working[row] = 0;
    }
  },
});

/** Earnings depend on seniority, so the base year needs a past before its incomes are drawn. */
export function firstCareers(careers: Careers): Step {
  return defineUpdate({
    name: "labour.first_careers",
    cohorts: OF_WORKING_AGE,
    reads: CAREER_READS,
    writes: CAREER_WRITES,
    apply: careers.assumePast,
  });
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
      for (let row = cohort.start; row < cohort.end; row++)
        columns.working[row] = columns.labourIncome[row] >= basicAmount ? 1 : 0;
      if (cohort.age < WORKING_AGES[0]) return;
      if (year === baseYear) careers.assumePast(context);
      recordResiduals(context, relation);
      careers.addYear(context);
    },
  });
}

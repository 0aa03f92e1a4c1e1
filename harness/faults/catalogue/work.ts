import type { Edit, Fault } from "../fault.js";

const SIZE = { base_year: 2018, sim_end: 2030, sample_size: 0.004 };

/** Wrong chances or amounts, which only re-estimation can see. */
function misdrawn(name: string, description: string, step: string, edit: Edit, set?: Fault["set"]): Fault {
  return { name, description, step, edits: [edit], set, likeliest: "reestimate", reestimate: SIZE };
}

const YEARLY = "src/model/earnings/yearly-earnings.ts";

export const WORK_FAULTS: readonly Fault[] = [
  misdrawn(
    "labour.shifts-dropped",
    "the shifts of the last aligned years are not carried on",
    "labour.work",
    { file: "src/model/labour/work.ts", find: "const factor = carriedFactor(context);", replace: "const factor = 1;" },
    { exogenous_work: 1970 },
  ),
  misdrawn("labour.marginal-counted-twice", "those with small incomes are also in the target for work", "labour.work", {
    file: "src/model/labour/labour-force.ts",
    find: "members(context) * (1 - marginalShare(context))",
    replace: "members(context)",
  }),
  {
    name: "labour.emigrants-keep-income",
    description: "those who leave the country keep their last labour income",
    step: "labour.open_year",
    edits: [{ file: "src/model/labour/year.ts", find: '[...LIVING, "dead"]', replace: '["resident", "dead"]' }],
  },
  misdrawn("earnings.shock-not-scaled", "each year's shock has the whole stationary variance", "earnings.income", {
    file: YEARLY,
    find: "* (1 - kept * kept)",
    replace: "",
  }),
  misdrawn("earnings.no-persistence", "the transitory residual forgets last year", "earnings.income", {
    file: YEARLY,
    find: "pow(autocorrelation, yearsOut + 1)",
    replace: "pow(autocorrelation, yearsOut + 50)",
  }),
  misdrawn("earnings.one-number-twice", "one number gives both personal residuals", "earnings.personal_residuals", {
    file: "src/model/earnings/personal-residuals.ts",
    find: "varianceAt(second[index])",
    replace: "varianceAt(first[index])",
  }),
];

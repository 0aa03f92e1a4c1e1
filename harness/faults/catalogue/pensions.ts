import type { Fault } from "../fault.js";

const PLANS = "src/model/pensions/private-plans.ts";
const FINANCING = "src/output/pensions/financing.ts";
const SIZE = { base_year: 2020, sim_end: 2024, sample_size: 0.004 };

export const PENSION_FAULTS: readonly Fault[] = [
  {
    name: "pensions.first-system-only",
    description: "the insurance time of those who enter is set in system 1 alone (the first error of Manual S)",
    step: "pensions.accrual",
    likeliest: "variants",
    edits: [
      {
        file: "src/model/pensions/accrual/step.ts",
        find: "if (person.entryYear[row] === year) openAccount",
        replace: "if (scope.system.number === 1 && person.entryYear[row] === year) openAccount",
      },
    ],
  },
  {
    name: "pensions.sums-outside-checkpoint",
    description: "the present values are summed in a variable of the step's own, which a resumed run starts afresh",
    step: [],
    scenario: "register",
    likeliest: "variants",
    edits: [
      { file: FINANCING, find: "return defineStep({", replace: "const values = noValues(); return defineStep({" },
      { file: FINANCING, find: "driver.state(noValues)", replace: "values" },
    ],
  },
  {
    name: "pensions.premium-classes-reversed",
    description: "those who draw the least premium get the highest, and the other way round",
    step: "pensions.premium_class",
    likeliest: "reestimate",
    reestimate: SIZE,
    edits: [{ file: PLANS, find: "outcomes[index] + 1;", replace: "PREMIUM_CLASSES.length - outcomes[index];" }],
  },
  {
    name: "pensions.payout-drawn-yearly",
    description: "the payout plan is drawn again in every year of the pension",
    step: "pensions.lifelong_payout",
    likeliest: "reestimate",
    reestimate: SIZE,
    edits: [
      {
        file: PLANS,
        find: "columns.oldAgePensionYear[row] === year",
        replace: "columns.oldAgePensionYear[row] > 0 && columns.oldAgePensionYear[row] <= year",
      },
    ],
  },
];

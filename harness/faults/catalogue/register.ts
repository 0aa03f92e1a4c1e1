import type { Fault } from "../fault.js";

export const REGISTER_FAULTS: readonly Fault[] = [
  {
    name: "register.partnerships-never-end",
    description: "a partnership that has ended in the register leaves its two linked",
    scenario: "register",
    step: "register.partnerships",
    edits: [{ file: "src/model/register/unions.ts", find: "columns.partner.fill(NOBODY, start, end);", replace: ";" }],
  },
  {
    name: "register.histories-a-year-late",
    description: "each year gets the rows of the year before, while births, deaths and partnerships are its own",
    scenario: "register",
    step: "register.couples",
    edits: [
      { file: "src/model/register/observe.ts", find: "year - baseYear,", replace: "Math.max(0, year - baseYear - 1)," },
    ],
  },
];

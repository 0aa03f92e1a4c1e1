import type { Edit, Fault } from "../fault.js";

const SMALL = { sample_size: 0.005, sim_end: 1966 };

/** A fault that leaves the state consistent, so that only re-estimation can see it. */
function misdrawn(name: string, description: string, step: string | readonly string[], edit: Edit): Fault {
  return { name, description, step, edits: [edit], likeliest: "reestimate", reestimate: SMALL };
}

export const COUPLES_FAULTS: readonly Fault[] = [
  {
    name: "couples.widows-stay-married",
    description: "a death ends the partnership, but not the marriage",
    step: "couples.widowhood",
    edits: [
      {
        file: "src/model/couples/widowhood.ts",
        find: "if (spouse !== NO_ROW) columns.maritalStatus[spouse] = WIDOWED;",
        replace: "",
      },
    ],
  },
  {
    name: "couples.only-she-divorces",
    description: "a divorce changes the woman's status, and leaves the man separated",
    step: "couples.dissolution",
    edits: [
      {
        file: "src/model/couples/unions.ts",
        find: "setStatusOfSpouses(context, row, DIVORCED);",
        replace: "context.columns.maritalStatus[row] = DIVORCED;",
      },
    ],
  },
  misdrawn(
    "couples.age-difference-reversed",
    "men are as much younger as they should be older",
    "couples.entrant_matching",
    {
      file: "src/model/couples/partner-age.ts",
      find: 'const [least, most] = spanAt(table, row, "difference", -OLDEST_AGE);',
      replace: 'const [most, least] = spanAt(table, row, "difference", -OLDEST_AGE).map((years) => -years);',
    },
  ),
  misdrawn(
    "couples.last-man-chosen",
    "the last man of a class is chosen, and not a random one",
    "couples.entrant_matching",
    {
      file: "src/engine/matching/pool.ts",
      find: "stream.below(this.#free[trait])",
      replace: "this.#free[trait] - 1",
    },
  ),
  {
    name: "fertility.fathers-uncounted",
    description: "a child is counted for the mother only",
    step: "kin.children",
    edits: [
      {
        file: "src/model/fertility/child-counts.ts",
        find: "countChildren(columns, people.rowOf(columns.father[row]), 1, birthYear);",
        replace: "",
      },
    ],
  },
  misdrawn(
    "fertility.ratios-of-another",
    "each woman gets the odds ratios of the next in her cohort",
    "fertility.births",
    {
      file: "src/model/fertility/birth-probabilities.ts",
      find: "ratios[index]",
      replace: "ratios[(index + 1) % rows.length]",
    },
  ),
  {
    name: "mortality.ratios-inverted",
    description: "the odds ratios of dying are used as those of surviving",
    step: "mortality.deaths",
    likeliest: "reestimate",
    // Deaths are few and their coefficients small.
    reestimate: { base_year: 2015, sim_end: 2021, sample_size: 0.03 },
    edits: [
      {
        file: "src/model/mortality/deaths.ts",
        find: "keepAverage(out, projected * rows.length);",
        replace: "out.set(out.map((odds) => 1 / odds)); keepAverage(out, projected * rows.length);",
      },
    ],
  },
  {
    name: "mortality.average-drifts",
    description:
      "the odds ratios are applied to the projection's odds as they are, which alignment hides until it ends",
    step: "mortality.deaths",
    set: { exogenous_mortality: 0 },
    likeliest: "reestimate",
    reestimate: { ...SMALL, exogenous_mortality: 0 },
    edits: [
      {
        file: "src/model/mortality/deaths.ts",
        find: "keepAverage(out, projected * rows.length);",
        replace: "out.set(out.map((odds) => (odds * projected) / (1 - projected + odds * projected)));",
      },
    ],
  },
];

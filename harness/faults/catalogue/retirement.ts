import type { Edit, Fault } from "../fault.js";

/** Years with flexible withdrawal, the old public AFP and postponement. */
const YEARS = { base_year: 2022, sim_end: 2026 };

function planted(name: string, description: string, step: Fault["step"], edit: Edit): Fault {
  return {
    name,
    description,
    step,
    edits: [edit],
    set: YEARS,
    likeliest: "reestimate",
    reestimate: { ...YEARS, sample_size: 0.01 },
  };
}

export const RETIREMENT_FAULTS: readonly Fault[] = [
  planted(
    "disability.class-too-coarse",
    "those who work share their probabilities with those who do not",
    "disability.transitions",
    {
      file: "src/model/disability/transitions.ts",
      find: "classesBy([benefit, degree, ...all])",
      replace: "classesBy([benefit, degree, ...all.filter((covariate) => covariate !== isWorking)])",
    },
  ),
  planted("disability.never-converted", "benefits go on for a year past the pension age", "disability.end", {
    file: "src/model/disability/ending.ts",
    find: "ages: [pensionAge, oldest + 1]",
    replace: "ages: [pensionAge + 1, oldest + 1]",
  }),
  planted("sector.not-fixed", "the sector can still change at 61", ["sector.abroad", "sector.changes"], {
    file: "src/model/sector/changes.ts",
    find: "ages.fixed_from_age - 1",
    replace: "ages.fixed_from_age",
  }),
  planted("sector.shares-of-long-ago", "the sectors are aligned to the shares of 1980", ["sector.start"], {
    file: "src/model/sector/changes.ts",
    find: "shares.targets(context.year,",
    replace: "shares.targets(1980,",
  }),
  planted("retirement.afp-for-1963", "those born in 1963 and 1964 get the old public AFP", "retirement.early", {
    file: "src/model/retirement/rules.ts",
    find: "birthYear <= rules.last_cohort_of_old_public_afp",
    replace: "birthYear <= rules.last_cohort_of_old_public_afp + 2",
  }),
  planted(
    "retirement.whole-gain-postponed",
    "cohorts postpone by all of their gain in life expectancy",
    "retirement.postponement",
    { file: "src/model/retirement/postponement.ts", find: "settings.retirement_postponement *", replace: "" },
  ),
];

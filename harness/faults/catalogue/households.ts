import type { Edit, Fault } from "../fault.js";

const SIZE = { base_year: 2015, sim_end: 2021, sample_size: 0.01 };

/** A fault that breaks no yearly check, so that only re-estimation can see it. */
function quiet(name: string, description: string, step: string, edit: Edit): Fault {
  return { name: `households.${name}`, description, step, edits: [edit], likeliest: "reestimate", reestimate: SIZE };
}

export const HOUSEHOLD_FAULTS: readonly Fault[] = [
  quiet("wrong-file", "children leave home by the coefficients for returning", "households.leaving_home", {
    file: "src/model/households/moves.ts",
    find: "households/leaving-home.csv",
    replace: "households/returning-home.csv",
  }),
  quiet("parents-swapped", "the chance of staying with the father is used for the mother", "households.homes", {
    file: "src/model/households/homes.ts",
    find: "number < chances[index]",
    replace: "number >= chances[index]",
  }),
  quiet("any-woman", "a single unmarried woman is as likely a mother as any", "households.entrant_families", {
    file: "src/model/households/mother-pool.ts",
    find: "(single ? neverPartnered : 1)",
    replace: "1",
  }),
  quiet("sum-for-mean", "a family emigrates whenever any of its children is drawn", "migration.emigration", {
    file: "src/model/migration/leaving-families.ts",
    find: "return named.filter((row) => dependants.includes(row)).length / dependants.length;",
    replace: "return Number(named.some((row) => dependants.includes(row)));",
  }),
  quiet("newborn-left", "the newborn do not count as members of a family that emigrates", "migration.emigration", {
    file: "src/model/migration/families.ts",
    find: "(age === 0 ? columns.mother[row] : NOBODY)",
    replace: "NOBODY",
  }),
  {
    name: "households.two-heads",
    description: "two partners who were born in the same year each head their household",
    step: "households.heads",
    edits: [
      {
        file: "src/model/households/heads.ts",
        find: "either(othersCode < code, both(othersCode === code, other < id))",
        replace: "othersCode >> 3 < code >> 3",
      },
    ],
    likeliest: "invariants",
  },
];

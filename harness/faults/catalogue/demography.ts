import type { Edit, Fault } from "../fault.js";

const SIZE = { base_year: 2005, sim_end: 2025, sample_size: 0.05 };

/** Wrong probabilities in births, deaths and migration without life courses. Only re-estimation can see them. */
function misread(name: string, description: string, step: string | readonly string[], edit: Edit): Fault {
  return {
    name: `demography.${name}`,
    description,
    step,
    edits: [edit],
    scenario: "demography",
    likeliest: "reestimate",
    reestimate: SIZE,
  };
}

const DEATHS = "src/model/mortality/deaths.ts";
const GROUPS = "src/model/migration/groups.ts";
const NEWBORNS = "src/model/fertility/newborns.ts";
const DEATH_RATE = "assumptions.deathProbability[sexAge(cohort.sex, cohort.age)]";

export const DEMOGRAPHY_FAULTS: readonly Fault[] = [
  misread("age-off-by-one", "death rates are read at the next age", "mortality.deaths", {
    file: DEATHS,
    find: DEATH_RATE,
    replace: "assumptions.deathProbability[sexAge(cohort.sex, Math.min(120, cohort.age + 1))]",
  }),
  misread("sexes-swapped", "men die at women's rates, and women at men's", "mortality.deaths", {
    file: DEATHS,
    find: DEATH_RATE,
    replace: 'assumptions.deathProbability[sexAge(cohort.sex === "male" ? "female" : "male", cohort.age)]',
  }),
  misread("rate-20-percent-off", "death rates before 90 are a fifth too high", "mortality.deaths", {
    file: DEATHS,
    find: DEATH_RATE,
    replace: `${DEATH_RATE} * (cohort.age < 90 ? 1.2 : 1)`,
  }),
  misread(
    "wrong-year",
    "years of residence are those of the year before",
    ["fertility.births", "migration.emigration"],
    {
      file: GROUPS,
      find: "valueOfGroup[groupAt(columns, rows[index], year)]",
      replace: "valueOfGroup[groupAt(columns, rows[index], year - 1)]",
    },
  ),
  misread(
    "one-place-over",
    "the group is read from the next person's row",
    ["fertility.births", "migration.emigration"],
    {
      file: GROUPS,
      find: "valueOfGroup[groupAt(columns, rows[index], year)]",
      replace: "valueOfGroup[groupAt(columns, rows[(index + 1) % rows.length], year)]",
    },
  ),
  misread("boys-for-girls", "the share of boys is used for girls", "fertility.births", {
    file: NEWBORNS,
    find: "keys, boyShare)",
    replace: "keys, 1 - boyShare)",
  }),
  misread(
    "wrong-country-group",
    "the share of immigrant fathers is always that of country group 1",
    "fertility.births",
    {
      file: NEWBORNS,
      find: "ofImmigrants[backgrounds[child]]",
      replace: "ofImmigrants[1]",
    },
  ),
  misread("stale-immigration", "immigration is that of the year before", "migration.immigration", {
    file: "src/model/migration/immigration.ts",
    find: "projectionFor(inputs, year).assumptions;",
    replace: "projectionFor(inputs, Math.max(inputs.baseYear + 1, year - 1)).assumptions;",
  }),
  misread("rounded-down", "expected persons are always rounded down", "population.start", {
    file: "src/engine/steps/serial-draws.ts",
    find: "persons[index] = whole + extra;",
    replace: "persons[index] = whole;",
  }),
  misread("immortal-abroad", "emigrants die at the rates of those ten years younger", "mortality.deaths_abroad", {
    file: DEATHS,
    find: "[year - baseYear - 1][sexAge(cohort.sex, cohort.age)]",
    replace: "[year - baseYear - 1][sexAge(cohort.sex, Math.max(1, cohort.age - 10))]",
  }),
];

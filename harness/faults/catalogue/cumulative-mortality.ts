import type { Edit, Fault } from "../fault.js";

const FILE = "src/model/mortality/cumulative.ts";

function cumulative(name: string, description: string, step: string, edit: Omit<Edit, "file">): Fault {
  return {
    name: `cumulative.${name}`,
    description,
    step,
    edits: [{ file: FILE, ...edit }],
    scenario: "lifetimes",
    likeliest: "reestimate",
    reestimate: { life_courses: 0, base_year: 2005, sim_end: 2025, sample_size: 0.02, draw_cumulative_mortality: 1 },
  };
}

export const CUMULATIVE_MORTALITY_FAULTS: readonly Fault[] = [
  cumulative(
    "probabilities-summed",
    "the years' probabilities are summed, with no regard to survival",
    "mortality.deaths",
    {
      find: "(threshold - probability) / (1 - probability)",
      replace: "threshold - probability",
    },
  ),
  cumulative("one-order-for-all", "everyone has the same stratum in a replicate", "mortality.thresholds", {
    find: "stratumOf(strataKey, columns.key[row], turn, count)",
    replace: "stratumOf(strataKey, 0, turn, count)",
  }),
];

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "../../support/scratch.js";

export const PARAMETERS = `
base_year 2018
sim_end 2024
sample_size 0.0002
life_courses 0
random_seed_change_year 2021
no_of_parallel_repeated_simulations 1
`;

/** A job that takes a moment, with any other files. */
export const smallJob = (files = {}) => scratch({ "parameters.con": PARAMETERS, ...files });

export const recordOf = (...path) => JSON.parse(readFileSync(join(...path, "run.json"), "utf8"));

/** A module that runs the Nth of `mischiefs` the Nth time that any replicate reaches 2022. It counts in `tally`. */
export const saboteur = (tally, mischiefs) => `
import { appendFileSync, statSync } from "node:fs";
const mischiefs = [${mischiefs.map((mischief) => `() => { ${mischief} }`).join(", ")}];
export default ({ defineStep }) => ({
  after: "demography",
  derive: [defineStep({ name: "saboteur", run({ year }) {
    if (year !== 2022) return;
    appendFileSync(${JSON.stringify(tally)}, "x");
    return mischiefs[statSync(${JSON.stringify(tally)}).size - 1]?.();
  } })],
});`;

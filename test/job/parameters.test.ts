import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loadJob } from "../../src/job/load-job.js";
import { DEFINITIONS, parametersSchema, SECTIONS } from "../../src/job/parameters.js";
import { parameterPage } from "../../src/job/reference/parameter-page.js";
import { refusal } from "./support.js";

const resolved = (name, text) => loadJob("reference", { [name]: text }).parameters[name];

describe("the parameters", () => {
  it("default to 1 % of Norway from 1960 to 2100, aligned and with variance reduction", () => {
    expect(parametersSchema.parse({})).toMatchObject({
      base_year: 1960,
      sim_end: 2100,
      sample_size: 0.01,
      no_of_threads: "auto",
      stratified_binomial: 1,
      stratified_homogeneous: 2,
      exogenous_mortality: -1,
      projection_alternative: "MMMM",
    });
    expect(parametersSchema.parse({}).death_rates).toBeUndefined();
  });

  it("are each defined in one section only, and in lower case", () => {
    const names = SECTIONS.flatMap(({ definitions }) => Object.keys(definitions));
    expect(names.map((name) => name.toLowerCase())).toEqual([...DEFINITIONS.keys()]);
  });

  it.each([
    ["sample_size", "0,001", 0.001],
    ["sample_size", "1,5", 1.5],
    ["sample_size", "1.250", 1.25],
    ["sample_size", ".5", 0.5],
    ["sample_size", "1E-3", 0.001],
    ["sim_end", "1960", 1960],
    ["sim_end", "3000.0", 3000],
    ["random_seed", "2147483646", 2147483646],
    ["no_of_threads", "AUTO", "auto"],
    ["no_of_threads", "0", 0],
    ["adjustment_fertility", "\u22120,25", -0.25],
    ["exogenous_fertility", "0", 0],
    ["exogenous_fertility", "-9", -9],
    ["projection_alternative", "hhm0", "HHM0"],
  ])("read %s %s", (name, text, value) => {
    expect(resolved(name, text)).toBe(value);
  });

  it.each([
    ["sample_size", "0", "must be a number above 0"],
    ["sample_size", "1e999", "must be a number above 0"],
    ["sample_size", "0x10", "must be a number above 0"],
    ["sample_size", "1%", "must be a number above 0"],
    ["sample_size", "1,250", "could mean 1250 or 1.25"],
    ["random_seed", "5.000", "could mean 5000 or 5"],
    ["random_seed", "2147483647", "from -2147483646 to 2147483646"],
    ["base_year", "1799", "a year from 1800 to 3000"],
    ["sim_end", "3001", "a year from 1800 to 3000"],
    ["sim_end", "2050.5", "a year from 1800 to 3000"],
    ["no_of_threads", "257", "from 0 to 256, or auto"],
    ["no_of_threads", "all", "from 0 to 256, or auto"],
    ["recycle_objects", "true", "0 (off) or 1 (on)"],
    ["stratified_continuous", "2", "0 (independent) or 1 (stratified)"],
    ["exogenous_mortality", "24", "0 (never) or -1 (always)"],
    ["boy_share", "51.4", "from 0 to 1"],
    ["projection_alternative", "MMOO", "0 (zero)"],
    ["override_mortality", "3", "from 0 to 2"],
  ])("refuse %s %s", (name, text, cause) => {
    const message = refusal(() => resolved(name, text));
    expect(message).toContain(`--set ${name}=${text}: ${name} `);
    expect(message).toContain(cause);
  });

  it("are those of docs/parameters.md, which `npm run docs` writes", () => {
    const page = readFileSync(new URL("../../docs/parameters.md", import.meta.url), "utf8");
    expect(page).toBe(parameterPage());
    for (const name of DEFINITIONS.keys()) expect(page).toContain(`\n| \`${name}\` |`);
  });
});
